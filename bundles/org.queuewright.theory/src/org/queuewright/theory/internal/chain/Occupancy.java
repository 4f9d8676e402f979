package org.queuewright.theory.internal.chain;

/**
 * How a chain shares its time among the kept states.
 *
 * @param measured over the time that the figures are about
 * @param last at the horizon; empty for the long run
 * @param leak the share of transitions that lead to states which are left out
 * @param error how far the probabilities may be off for any other cause
 */
record Occupancy(double[] measured, double[] last, double leak, double error) {
    /** A way to work out the occupancy, again after each growth of the chain. */
    interface Method {
        Occupancy solve(Chain chain);

        /** The leak that is small enough. It rises with the size of the chain, as each further digit costs more. */
        double goal(int states);

        /** Declines if a {@link Survey} shows that this method would need far too many states. */
        void requireWithinReach(Chain chain);
    }
}
