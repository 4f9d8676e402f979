package org.queuewright.model.internal.bind;

/** Ends the evaluation of an expression that uses a faulty parameter, so that the fault is reported just once. */
final class AlreadyReported extends RuntimeException {
    private static final long serialVersionUID = 1L;

    AlreadyReported() {
        super(null, null, false, false);
    }
}
