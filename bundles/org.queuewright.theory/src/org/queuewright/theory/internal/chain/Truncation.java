package org.queuewright.theory.internal.chain;

/**
 * Grows a chain until the states that are left out no longer matter.
 *
 * @param fine the occupancy of the last chain
 * @param coarse that of an earlier and smaller one, whose distance shows the error
 */
record Truncation(Occupancy fine, Occupancy coarse) {
    private static final int FIRST_SIZE = 200;
    /** The leak up to which an answer is given when the chain can grow no more. */
    private static final double TOLERABLE = 1e-6;
    /** A chain of this size that leaks so much will need all its states, or more than there is room for. */
    private static final int HOPELESS_SIZE = 100_000;

    private static final double HOPELESS_LEAK = 1e-2;

    /** A chain of this size that still leaks so much is worth a {@link Survey}. */
    private static final int SUSPECT_SIZE = 5_000;

    private static final double SUSPECT_LEAK = 1e-4;

    static Truncation of(Chain chain, Occupancy.Method method) {
        chain.grow(FIRST_SIZE, chain.size() + FIRST_SIZE, 0);
        Occupancy first = method.solve(chain);
        Truncation best = new Truncation(first, first);
        boolean surveyed = false;
        while (!chain.isComplete() && (best.fine == best.coarse || best.fine.leak() > method.goal(chain.size()))) {
            try {
                if (!surveyed && chain.size() >= SUSPECT_SIZE && best.fine.leak() > SUSPECT_LEAK) {
                    surveyed = true;
                    method.requireWithinReach(chain);
                }
                grow(chain, best.fine.leak(), method.goal(chain.size()));
                Occupancy next = method.solve(chain);
                best = new Truncation(next, best.fine.leak() > 4 * next.leak() ? best.fine : best.coarse);
            } catch (NoChain e) {
                if (best.fine == best.coarse || best.fine.leak() > TOLERABLE || e.isDeadlock()) {
                    throw e;
                }
                return best;
            }
        }
        return chain.isComplete() ? new Truncation(best.fine, best.fine) : best;
    }

    private static void grow(Chain chain, double leak, double goal) {
        int size = chain.size();
        if (size >= HOPELESS_SIZE && leak > HOPELESS_LEAK) {
            chain.complete();
        } else {
            chain.grow(size + size / 4 + 1, size * (leak > 100 * goal ? 3 : 2), goal * 1e-8);
        }
        if (chain.isFull()) {
            throw chain.tooLarge();
        }
    }

    boolean isComplete() {
        return fine == coarse;
    }

    /**
     * What to multiply the distance between the two answers by, for the error of the fine one. Errors fall about as fast
     * as the leak does; its square root leaves a wide margin.
     */
    double errorFactor() {
        double ratio = coarse.leak() > 0 ? Math.min(0.99, fine.leak() / coarse.leak()) : 0;
        return 4 * Math.sqrt(ratio) / (1 - ratio);
    }
}
