package org.queuewright.theory;

/** How much may be spent on a Markov chain. The limits count work and not time, so every machine gives the same answer. */
public enum Reach {
    /** A few tens of milliseconds, for figures that are shown in passing. */
    QUICK(3_000, 8_000_000L),
    /** About a second, for figures that are welcome but not needed. */
    MODERATE(50_000, 1_500_000_000L),
    /** Seconds for most models, and about a minute at worst. */
    FULL(3_000_000, 30_000_000_000L);

    private final int states;
    private final long work;

    Reach(int states, long work) {
        this.states = states;
        this.work = work;
    }

    /** The most states of a chain. */
    public int states() {
        return states;
    }

    /** The most work, in multiplications or their like. */
    public long work() {
        return work;
    }
}
