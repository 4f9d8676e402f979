package org.queuewright.simulation.internal;

import org.queuewright.core.result.Diagnosis;

/** Ends a replication that cannot go on. */
public final class Halt extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient Diagnosis diagnosis;

    public Halt(Diagnosis diagnosis) {
        super(diagnosis.message(), null, false, false);
        this.diagnosis = diagnosis;
    }

    public Diagnosis diagnosis() {
        return diagnosis;
    }
}
