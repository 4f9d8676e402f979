package org.queuewright.simulation.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.simulation.Footprint;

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

    /** Ends the run unless so many replications fit in memory at once. */
    static void unlessRoom(Footprint footprint, int replications, String lead) {
        Optional<String> shortage = footprint.shortage(replications);
        if (shortage.isPresent()) {
            String message = lead + shortage.get() + ". " + Footprint.ADVICE + ".";
            throw new Stoppage(
                    new Diagnosis(Diagnosis.Kind.LIMIT, message, List.of(), OptionalDouble.empty()),
                    OptionalLong.empty());
        }
    }

    public Diagnosis diagnosis() {
        return diagnosis;
    }

    /** The replication that halted, if one did. */
    public OptionalLong number() {
        return number;
    }
}
