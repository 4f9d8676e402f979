package org.queuewright.editor.internal.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.queuewright.model.Elements;
import org.queuewright.model.Expressions;
import org.queuewright.model.Keywords;
import org.queuewright.model.References;
import org.queuewright.model.qnet.JobClass;
import org.queuewright.model.qnet.NamedElement;
import org.queuewright.model.qnet.Node;
import org.queuewright.model.qnet.Parameter;
import org.queuewright.model.qnet.QnetPackage.Literals;
import org.queuewright.model.qnet.Sink;
import org.queuewright.model.qnet.Source;
import org.queuewright.model.qnet.Station;

/** What a field with a list offers, in plain words. */
final class Choices {
    private static final int MOST_COPIES_LISTED = 100;
    private static final Map<String, String> WORDS = Map.ofEntries(
            Map.entry("random", "At random"),
            Map.entry("roundRobin", "Each in turn"),
            Map.entry("shortestQueue", "Fewest jobs present"),
            Map.entry("fewestWaiting", "Fewest jobs waiting"),
            Map.entry("weightedRoundRobin", "In turn, by weight"),
            Map.entry("shortestResponse", "Shortest response so far"),
            Map.entry("fastestService", "Fastest service so far"),
            Map.entry("leastUtilization", "Least utilization so far"),
            Map.entry("ljf", "Longest job first"),
            Map.entry("sept", "Shortest mean first"),
            Map.entry("lept", "Longest mean first"),
            Map.entry("dps", "Sharing, weighted by job"),
            Map.entry("gps", "Sharing, weighted by class"),
            Map.entry("wait", "Wait outside"),
            Map.entry("finish", "Finish in overtime"),
            Map.entry("all", "All of them"),
            Map.entry("first", "The first link"),
            Map.entry("drop", "Drop the arrival"),
            Map.entry("block", "Block the sender"),
            Map.entry("fcfs", "First come, first served"),
            Map.entry("lcfs", "Last come, first served"),
            Map.entry("priority", "By priority of class"),
            Map.entry("ps", "Processor sharing"),
            Map.entry("sjf", "Shortest job first"),
            Map.entry("srpt", "Shortest remaining time"),
            Map.entry("resume", "Resume where it stopped"),
            Map.entry("restart", "Restart with the same time"),
            Map.entry("resample", "Restart with a new time"),
            Map.entry("done", "Finished jobs"),
            Map.entry("overflow", "Jobs that overflow"),
            Map.entry("abandon", "Jobs that give up"));

    /** The value is as a file has it, and empty for an absent attribute. */
    record Choice(String value, String label) {}

    private Choices() {}

    /** Always holds the present value, however wrong. */
    static List<Choice> of(Slot slot, FormContext context) {
        Field field = slot.field();
        List<Choice> choices = new ArrayList<>(keywords(field));
        if (inherits(field)) {
            choices.add(0, new Choice("", field.hint()));
        }
        if (choices.isEmpty()) {
            if (!field.hint().isEmpty() || field.feature() == Literals.JOB_CLASS__START) {
                choices.add(new Choice("", field.hint()));
            }
            names(field.feature(), context).forEach(name -> choices.add(new Choice(name, name)));
        }
        if (slot.owner().eClass() != Literals.SQN_NODE && field.feature() == Literals.ROUTING_NODE__ROUTING) {
            choices.removeIf(choice -> choice.value().equals("all"));
        }
        Choice present = present(slot);
        if (!choices.contains(present)) {
            choices.add(0, present);
        }
        return choices;
    }

    static Choice present(Slot slot) {
        String text = slot.text();
        List<String> words = Keywords.choices(slot.field().feature());
        List<Choice> keywords = keywords(slot.field());
        for (int i = 0; i < words.size(); i++) {
            if (folded(words.get(i)).equals(folded(text))
                    || keywords.get(i).value().equals(text)) {
                return keywords.get(i);
            }
        }
        return new Choice(text, text.isEmpty() ? slot.field().hint() : text);
    }

    /** Choosing the default removes the attribute. A measure has no default. */
    private static List<Choice> keywords(Field field) {
        List<String> words = Keywords.choices(field.feature());
        boolean hasDefault = field.feature() != Literals.EXPECT__MEASURE && !inherits(field);
        return words.stream()
                .map(word -> new Choice(
                        hasDefault && word.equals(words.get(0)) ? "" : word, WORDS.getOrDefault(word, spaced(word))))
                .toList();
    }

    /** Whether the attribute, when absent, is taken from another element. */
    private static boolean inherits(Field field) {
        return field.feature() == Literals.CLASS_QUEUE__WHEN_FULL || field.feature() == Literals.LIMIT__WHEN_FULL;
    }

    private static Stream<String> names(EAttribute feature, FormContext context) {
        boolean singlesOutCopies = feature == Literals.EXPECT__NODE || feature == Literals.JOB_CLASS__START;
        return Elements.children(context.network(), NamedElement.class).stream()
                .filter(element -> fits(feature, element))
                .flatMap(element -> {
                    String name = References.normal(element.getName());
                    int copies = singlesOutCopies && element instanceof Station station ? copies(station, context) : 0;
                    return IntStream.rangeClosed(0, copies)
                            .mapToObj(copy -> copy == 0 ? name : name + "[" + copy + "]");
                })
                .filter(name -> !name.isEmpty());
    }

    private static boolean fits(EAttribute feature, NamedElement element) {
        if (feature.getEType() != Literals.NODE_NAME) {
            return feature.getEType() == Literals.CLASS_NAME
                    ? element instanceof JobClass
                    : element instanceof Parameter;
        }
        if (feature == Literals.JOB_CLASS__START) {
            return element instanceof Station;
        }
        if (feature == Literals.MEMBER__NODE) {
            return element instanceof Station || element.eClass() == Literals.ROUTER;
        }
        return feature == Literals.EXPECT__NODE && element.eClass() == Literals.REGION
                || element instanceof Node
                        && !(feature == Literals.LINK__FROM && element instanceof Sink)
                        && !(feature == Literals.LINK__TO && element instanceof Source);
    }

    private static int copies(Station station, FormContext context) {
        try {
            return station.getCopies() == null
                    ? 0
                    : (int) Math.max(
                            0,
                            Math.min(
                                    MOST_COPIES_LISTED,
                                    Expressions.evaluate(station.getCopies(), context.parameters())));
        } catch (IllegalArgumentException e) {
            return 0;
        }
    }

    private static String spaced(String word) {
        return Message.sentence(word.replaceAll("(\\p{Lu})", " $1").toLowerCase(Locale.ROOT));
    }

    private static String folded(String word) {
        return word.replaceAll("[\\s_-]", "").toLowerCase(Locale.ROOT);
    }
}
