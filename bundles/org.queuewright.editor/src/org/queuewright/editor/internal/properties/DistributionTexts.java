package org.queuewright.editor.internal.properties;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.queuewright.core.distribution.DistributionCatalog;
import org.queuewright.core.distribution.DistributionType;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** Reads and writes just enough of a distribution's text to offer another kind in its place. */
final class DistributionTexts {
    private static final Pattern MEAN =
            Pattern.compile("(?i)\\b(?:mean|value)\\s*=\\s*((?:[^,()]|\\([^,()]*\\))+)[,)]");

    private DistributionTexts() {}

    static List<DistributionType> kinds(EAttribute feature) {
        return DistributionCatalog.all().stream()
                .filter(type -> !type.interarrivalOnly() || feature == Literals.SOURCE__INTERARRIVAL)
                .toList();
    }

    static Optional<DistributionType> kind(String text) {
        String name = text.replaceFirst("(?s)\\(.*", "").replaceAll("[\\s_-]", "");
        return DistributionCatalog.all().stream()
                .filter(type -> type.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** An example of a kind. Where the kind takes a mean it keeps the present one, as typed if that was typed. */
    static String converted(String text, OptionalDouble mean, DistributionType kind) {
        Matcher typed = MEAN.matcher(text);
        boolean named = typed.find();
        if (!named && mean.orElse(0) == 0) {
            return kind.example();
        }
        String kept = named ? typed.group(1).strip() : rounded(mean.getAsDouble(), 12);
        if (kind.spelling(Set.of("mean")).isPresent()) {
            return kind.name() + "(mean=" + kept + ")";
        }
        Matcher example = MEAN.matcher(kind.example());
        return example.find()
                ? kind.example().substring(0, example.start(1))
                        + kept
                        + kind.example().substring(example.end(1))
                : kind.example();
    }

    static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "inf";
        }
        BigDecimal number =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        return Math.abs(number.precision() - number.scale()) > 9 ? number.toString() : number.toPlainString();
    }
}
