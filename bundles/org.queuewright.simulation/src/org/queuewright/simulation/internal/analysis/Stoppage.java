package org.queuewright.simulation.internal.analysis;

import java.util.OptionalLong;
import org.queuewright.core.result.Diagnosis;

/** Ends a whole run with a diagnosis. */
public final class Stoppage extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnosis diagnosis;
    private final transient OptionalLong number;

    Stoppage(Diagnosis diagnosis, OptionalLong number) {
        super(diagnosis.message(), null, false, false);
        this.diagnosis = diagnosis;
        this.number = number;
    }

    public Diagnosis diagnosis() {
        return diagnosis;
    }

    /** The replication that halted, if one did. */
    public OptionalLong number() {
        return number;
    }
}
