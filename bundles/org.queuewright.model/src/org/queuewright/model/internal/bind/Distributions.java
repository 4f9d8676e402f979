package org.queuewright.model.internal.bind;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.queuewright.core.data.DataContext;
import org.queuewright.core.distribution.Constant;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.model.internal.syntax.DistributionParser;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** Reads the attributes that hold distributions. Equal texts share one value, so a data file is read just once. */
final class Distributions {
    /** Lets checking go on after an error, which keeps it out of any scenario. */
    private static final Distribution STAND_IN = new Constant(1);

    private final Values values;
    private final DataContext context;
    private final Map<String, Known> known = new HashMap<>();

    private record Known(String name, boolean interarrivalOnly, Distribution distribution) {}

    Distributions(Values values, DataContext context) {
        this.values = values;
        this.context = context;
    }

    Distribution required(Element element, EAttribute feature) {
        values.require(element, feature);
        return optional(element, feature).orElse(STAND_IN);
    }

    Optional<Distribution> optional(Element element, EAttribute feature) {
        return element.eIsSet(feature)
                ? values.read(element, feature, text -> parse(text, feature)).or(() -> Optional.of(STAND_IN))
                : Optional.empty();
    }

    /** A number, or a distribution on the whole numbers of a range. */
    Optional<Distribution> count(Element element, EAttribute feature, Range range) {
        if (element.eGet(feature) instanceof String text && !DistributionParser.isCall(text)) {
            return Optional.of(new Constant(values.count(element, feature, range, 1)));
        }
        return values.read(element, feature, text -> {
            Distribution batch = parse(text, feature);
            double[] atoms = batch.atoms();
            if (atoms.length == 0 || !Arrays.stream(atoms).allMatch(range::holds)) {
                throw new IllegalArgumentException(
                        "every value must be " + range.words() + "; write a number, or for example geometric(p=0.5)");
            }
            return batch;
        });
    }

    private Distribution parse(String text, EAttribute feature) {
        Known found = known.computeIfAbsent(text, key -> {
            DistributionParser.Call call = DistributionParser.parse(key, values.scope());
            return new Known(call.type().name(), call.type().interarrivalOnly(), call.create(context));
        });
        if (found.interarrivalOnly() && feature != Literals.SOURCE__INTERARRIVAL) {
            throw new IllegalArgumentException(found.name() + " describes arrivals, and fits only 'interarrival'");
        }
        return found.distribution();
    }
}
