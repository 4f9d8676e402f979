package org.queuewright.study.internal.verdict;

import org.queuewright.simulation.Goal;
import org.queuewright.simulation.Sample;

/**
 * When verification looks at the data: at numbers of replications fixed beforehand, each the root of two above the last.
 * There are fewer than {@link #MOST} of them, so each look may spend that part of the risk of a false alarm.
 */
final class Looks {
    /** Of failing a correct model, over all its measures, points, experiments and looks. */
    static final double RISK = 1e-3;

    static final int FIRST = 32;
    /** An int holds 53 looks. One of the rest is for the look at which the budget ends. */
    static final int MOST = 64;

    /** For each second of the budget: far more than any machine does. */
    private static final double HOPELESS_EVENTS = 1e9;
    /** Before this much work, no forecast is trusted. */
    private static final long FAIR_CHANCE_EVENTS = 10_000_000;

    private Looks() {}

    /**
     * The next look.
     *
     * @param growth the factor by which the replications are expected to grow; below 1 when all is decided
     */
    static Goal.Step after(Sample sample, double growth) {
        if (growth < 1) {
            return Goal.Step.DONE;
        }
        int look = 0;
        while (look < MOST && size(look) <= sample.replications()) {
            look++;
        }
        return new Goal.Step(size(look), sample.replications() * growth);
    }

    /** Whether a verdict would take so much more than the budget that there is no use in spending it. */
    static boolean hopeless(Sample sample, double growth, double budget) {
        return sample.work() >= FAIR_CHANCE_EVENTS && growth * sample.work() > HOPELESS_EVENTS * budget;
    }

    private static int size(int look) {
        return (int) Math.round(FIRST * Math.pow(2, look / 2.0));
    }
}
