package org.queuewright.theory.internal.solver;

/** One method of theory. It decides from the structure of a scenario where it applies, and says why not elsewhere. */
public interface Solver {
    /** Adds to the findings, which hold what the solvers before it found. */
    void solve(Analysis analysis, Findings findings);

    /** Whether it may be run on a network with any feature. If not, it need only decline stations through {@link LoadedStation}. */
    default boolean takesAnyNetwork() {
        return false;
    }
}
