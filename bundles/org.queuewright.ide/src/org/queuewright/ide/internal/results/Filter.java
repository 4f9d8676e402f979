package org.queuewright.ide.internal.results;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.ide.internal.widgets.Choice;
import org.queuewright.report.internal.Series;

/** Narrows the table by one property of its rows. Choosing nothing shows all. */
final class Filter {
    static final String NETWORK = "Whole network";

    private final Choice<List<String>> choice;
    private final String all;
    private final Function<MeasureKey, List<String>> names;
    private List<String> chosen = List.of();

    /** A figure passes if any of its names is chosen. */
    private Filter(
            Composite parent, String purpose, String all, Function<MeasureKey, List<String>> names, Runnable listener) {
        this.all = all;
        this.names = names;
        choice = new Choice<>(parent, purpose, 110, value -> {
            chosen = value;
            listener.run();
        });
    }

    /** A station stands for its copies too. */
    static Filter byNode(Composite parent, Runnable listener) {
        return new Filter(
                parent,
                "Node",
                "All nodes",
                key -> key.node()
                        .map(node -> List.of(Series.stationOf(node), node))
                        .orElse(List.of(NETWORK)),
                listener);
    }

    static Filter byClass(Composite parent, Runnable listener) {
        return new Filter(
                parent, "Class", "Any class", key -> List.of(key.jobClass().orElse("Classes together")), listener);
    }

    static Filter byMeasure(Composite parent, Runnable listener) {
        return new Filter(
                parent, "Measure", "All measures", key -> List.of(key.measure().key()), listener);
    }

    void choose(List<String> wanted) {
        chosen = wanted;
    }

    /** Offers the names that these figures have, forgets a choice that none has, and gives those that pass. */
    Set<MeasureKey> narrow(Set<MeasureKey> keys) {
        Set<String> present = new LinkedHashSet<>();
        keys.forEach(key -> present.addAll(names.apply(key)));
        if (!keys.isEmpty()) {
            chosen = chosen.stream().filter(present::contains).toList();
        }
        Set<List<String>> offered = new LinkedHashSet<>();
        offered.add(List.of());
        present.forEach(name -> offered.add(List.of(name)));
        offered.add(chosen);
        choice.offer(List.copyOf(offered), value -> value.isEmpty() ? all : String.join(", ", value), chosen);
        choice.setVisible(present.size() > 1 || !keys.isEmpty() && !chosen.isEmpty());
        return keys.stream()
                .filter(key -> chosen.isEmpty() || !Collections.disjoint(chosen, names.apply(key)))
                .collect(Collectors.toSet());
    }
}
