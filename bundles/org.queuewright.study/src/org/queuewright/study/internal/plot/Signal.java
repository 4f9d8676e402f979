package org.queuewright.study.internal.plot;

import java.util.List;
import java.util.Optional;
import org.queuewright.core.plot.StepPath;

/** A value that changes in steps during one replication. Of several values at one instant, only the last counts. */
final class Signal {
    private final double warmup;
    private final Optional<Thinner> path;
    private final Optional<Bins> shares;
    private final Optional<Marks> marks;
    private double now;
    private double value;
    private double area;
    private double warmupArea;
    private double warmupValue;

    Signal(double warmup, Optional<Thinner> path, Optional<Bins> shares, Optional<Marks> marks) {
        this.warmup = warmup;
        this.path = path;
        this.shares = shares;
        this.marks = marks;
    }

    void set(double time, double next) {
        if (next != value) {
            advance(time);
            value = next;
        }
    }

    void add(double time, double change) {
        set(time, value + change);
    }

    void finish(double time) {
        advance(time);
        path.ifPresent(steps -> steps.add(now, value));
        marks.ifPresent(each -> each.hold(now, now * (1 + 1e-12), value, area));
    }

    Optional<StepPath> path() {
        return path.map(steps -> steps.path(now, now > warmup ? (area - warmupArea) / (now - warmup) : Double.NaN));
    }

    /** The time at each value, after the warm-up. */
    Optional<Bins> shares() {
        return shares;
    }

    List<Marks.Mark> marks() {
        return marks.map(Marks::list).orElse(List.of());
    }

    Marks.Mark atWarmup() {
        return new Marks.Mark(warmup, warmupValue, warmupArea);
    }

    private void advance(double time) {
        if (time <= now) {
            return;
        }
        path.ifPresent(steps -> steps.add(now, value));
        marks.ifPresent(each -> each.hold(now, time, value, area));
        if (now <= warmup) {
            warmupArea = area + value * (warmup - now);
            warmupValue = value;
        }
        if (time > warmup) {
            shares.ifPresent(bins -> bins.add(value, time - Math.max(now, warmup)));
        }
        area += value * (time - now);
        now = time;
    }
}
