package org.queuewright.study.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A value and its integral at evenly spaced times. The spacing starts tiny and doubles, so a replication that is left
 * early is still covered well.
 */
final class Marks {
    private static final int COUNT = 128;

    private final double span;
    private final List<Mark> marks = new ArrayList<>();
    private double spacing;

    record Mark(double time, double value, double area) {}

    Marks(double span) {
        this.span = span;
        spacing = Math.scalb(span / COUNT, -24);
    }

    /** The value held from a time, when its integral was the area, until just before another. */
    void hold(double from, double until, double value, double area) {
        for (double next = (marks.size() + 1) * spacing;
                next < until && marks.size() < COUNT;
                next = (marks.size() + 1) * spacing) {
            marks.add(new Mark(next, value, area + value * (next - from)));
            if (marks.size() == COUNT && next < span) {
                List<Mark> even = IntStream.range(0, COUNT / 2)
                        .mapToObj(index -> marks.get(2 * index + 1))
                        .toList();
                marks.clear();
                marks.addAll(even);
                spacing *= 2;
            }
        }
    }

    List<Mark> list() {
        return marks;
    }
}
