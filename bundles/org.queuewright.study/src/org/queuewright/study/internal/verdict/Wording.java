package org.queuewright.study.internal.verdict;

import org.queuewright.simulation.Interval;
import org.queuewright.study.internal.Figures;

/** Parts of the reasons for verdicts. */
final class Wording {
    static final String NO_INTERVAL = "There is no interval, because fewer than two replications gave a value.";

    private Wording() {}

    static String of(Interval interval) {
        return "The interval [" + Figures.plain(interval.low()) + ", " + Figures.plain(interval.high()) + "]";
    }
}
