package org.queuewright.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.scenario.Breakdowns;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Interruption;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Region;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.WhenFull;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** The words that keyword attributes take. They are the constants of the scenario's enums, in camel case. */
public final class Keywords {
    private static final Pattern WORD_START = Pattern.compile("_(.)");
    private static final Map<EAttribute, List<Enum<?>>> CHOICES = Map.ofEntries(
            offer(Literals.ROUTING_NODE__ROUTING, Routing.Rule.values()),
            offer(Literals.ROUTING_NODE__TIES, Routing.Ties.values()),
            offer(Literals.ROUTE__ROUTING, allBut(Routing.Rule.ALL)),
            offer(Literals.ROUTE__TIES, Routing.Ties.values()),
            offer(Literals.QUEUE__WHEN_FULL, WhenFull.values()),
            offer(Literals.CLASS_QUEUE__WHEN_FULL, WhenFull.values()),
            offer(Literals.SQN_NODE__WHEN_FULL, WhenFull.values()),
            offer(Literals.REGION__WHEN_FULL, Region.Excess.values()),
            offer(Literals.LIMIT__WHEN_FULL, Region.Excess.values()),
            offer(Literals.QUEUE__DISCIPLINE, Discipline.values()),
            offer(Literals.QUEUE__WITHIN, allBut(Discipline.PRIORITY)),
            offer(Literals.QUEUE__PREEMPTION, Preemption.values()),
            offer(Literals.SERVER__AT_SHIFT_END, Interruption.values()),
            offer(Literals.SERVER__FAILS, Breakdowns.Fails.values()),
            offer(Literals.SERVER__AT_FAILURE, allBut(Interruption.FINISH)),
            offer(Literals.LINK__ON, Link.Trigger.values()),
            offer(Literals.EXPECT__MEASURE, Measure.values()));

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

    private static Map.Entry<EAttribute, List<Enum<?>>> offer(EAttribute attribute, Enum<?>[] choices) {
        return Map.entry(attribute, List.of(choices));
    }

    private static <E extends Enum<E>> Enum<?>[] allBut(E excluded) {
        return EnumSet.complementOf(EnumSet.of(excluded)).toArray(Enum<?>[]::new);
    }
}
