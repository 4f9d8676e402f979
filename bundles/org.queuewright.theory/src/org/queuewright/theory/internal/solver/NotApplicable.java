package org.queuewright.theory.internal.solver;

/** Says why a method does not apply, in words for a student. */
public final class NotApplicable extends Exception {
    private static final long serialVersionUID = 1;

    public NotApplicable(String reason) {
        // No stack trace: this is an answer, and a large network gives thousands.
        super(reason, null, false, false);
    }

    public static void unless(boolean condition, String reason) throws NotApplicable {
        if (!condition) {
            throw new NotApplicable(reason);
        }
    }
}
