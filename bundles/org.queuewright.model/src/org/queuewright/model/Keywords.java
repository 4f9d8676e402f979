package org.queuewright.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.WhenFull;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** The words that keyword attributes take. They are the constants of the scenario's enums, in camel case. */
public final class Keywords {
    private static final Pattern WORD_START = Pattern.compile("_(.)");
    private static final Map<EAttribute, List<Enum<?>>> CHOICES = Map.of(
            Literals.ROUTING_NODE__ROUTING, List.of(Routing.Rule.values()),
            Literals.ROUTING_NODE__TIES, List.of(Routing.Ties.values()),
            Literals.QUEUE__WHEN_FULL, List.of(WhenFull.values()),
            Literals.SQN_NODE__WHEN_FULL, List.of(WhenFull.values()),
            Literals.QUEUE__DISCIPLINE, List.of(Discipline.values()),
            Literals.QUEUE__PREEMPTION, List.of(Preemption.values()),
            Literals.LINK__ON, List.of(Link.Trigger.values()),
            Literals.EXPECT__MEASURE, List.of(Measure.values()));

    private Keywords() {}

    /** The words for an attribute, with the default first where there is one; empty if it takes no keyword. */
    public static List<String> choices(EAttribute attribute) {
        return CHOICES.getOrDefault(attribute, List.of()).stream()
                .map(Keywords::spelling)
                .toList();
    }

    /** The word as a file has it, such as {@code roundRobin}. */
    public static String spelling(Enum<?> constant) {
        return WORD_START
                .matcher(constant.name().toLowerCase(Locale.ROOT))
                .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    }

    /** The choice that a text means, whatever its letter case, spaces and hyphens. */
    public static <E extends Enum<E>> Optional<E> match(String text, List<E> choices) {
        String typed = Names.folded(text);
        return choices.stream()
                .filter(choice -> Names.folded(choice.name()).equals(typed))
                .findFirst();
    }
}
