package org.queuewright.simulation.internal.event;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/** The tallies of a node or of the network. With one class, its tally is the total too. */
final class Tallies {

    /** Stands for all classes together. */
    static final int ALL = -1;

    final Tally total = new Tally(null);
    final Tally[] byClass;

    Tallies(int classes) {
        byClass = new Tally[classes];
        Arrays.setAll(byClass, jobClass -> classes == 1 ? total : new Tally(total));
    }

    /** The tally that has the states and details of a class, or of {@link #ALL}. */
    Tally of(int jobClass) {
        return jobClass == ALL ? total : byClass[jobClass];
    }

    double sum(int jobClass, ToDoubleFunction<Tally> figure) {
        if (jobClass != ALL) {
            return figure.applyAsDouble(byClass[jobClass]);
        }
        double sum = 0;
        for (Tally tally : byClass) {
            sum += figure.applyAsDouble(tally);
        }
        return sum;
    }

    void forEach(Consumer<Tally> action) {
        action.accept(total);
        if (byClass.length > 1) {
            Arrays.stream(byClass).forEach(action);
        }
    }
}
