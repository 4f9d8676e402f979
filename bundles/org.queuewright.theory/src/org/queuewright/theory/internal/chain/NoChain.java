package org.queuewright.theory.internal.chain;

/** Says why the chain gives no answer, in words for a student. Unchecked, as it may come from deep in a transition. */
final class NoChain extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean deadlock;

    NoChain(String reason) {
        this(reason, false);
    }

    NoChain(String reason, boolean deadlock) {
        super(reason, null, false, false);
        this.deadlock = deadlock;
    }

    /** Whether this also disproves what a smaller part of the chain seemed to say. */
    boolean isDeadlock() {
        return deadlock;
    }

    static void unless(boolean condition, String reason) {
        if (!condition) {
            throw new NoChain(reason);
        }
    }
}
