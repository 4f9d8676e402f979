package org.queuewright.study.internal.verdict;

import java.util.List;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.simulation.Interval;
import org.queuewright.study.internal.Figures;

/** Parts of the reasons for verdicts. */
final class Wording {
    static final String NO_INTERVAL = "There is no interval, because fewer than two replications gave a value.";

    private Wording() {}

    /** The first of some measures, and how many more there are. */
    static String some(List<MeasureKey> keys) {
        return keys.get(0) + (keys.size() > 1 ? " and " + (keys.size() - 1) + " more" : "");
    }

    static String of(Interval interval) {
        return "The interval [" + Figures.plain(interval.low()) + ", " + Figures.plain(interval.high()) + "]";
    }
}
