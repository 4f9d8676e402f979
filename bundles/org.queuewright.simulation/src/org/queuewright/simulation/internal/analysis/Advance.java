package org.queuewright.simulation.internal.analysis;

import java.util.function.BooleanSupplier;
import org.queuewright.simulation.internal.Replication;

/** Advances a replication in slices, so that it can be stopped. */
public final class Advance {
    /** Under a millisecond of an ordinary model, and under a second where each event looks at thousands of nodes. */
    public static final long SLICE = 8192;

    private Advance() {}

    /** Returns false if it was stopped before the time. */
    public static boolean to(Replication replication, double time, BooleanSupplier stopped) {
        while (!stopped.getAsBoolean()) {
            if (replication.advance(time, SLICE)) {
                return true;
            }
        }
        return false;
    }
}
