package org.queuewright.core.scenario;

import java.util.List;

/**
 * A timetable of servers on duty, which starts at time zero and repeats.
 *
 * @param counts the servers in each shift, zero or more
 * @param lengths as many as there are counts
 */
public record Shifts(List<Integer> counts, List<Double> lengths, Interruption atEnd) {
    public Shifts {
        counts = List.copyOf(counts);
        lengths = List.copyOf(lengths);
    }

    public double cycle() {
        return lengths.stream().mapToDouble(Double::doubleValue).sum();
    }
}
