package org.queuewright.simulation;

import java.util.List;
import java.util.Optional;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.Effort;
import org.queuewright.core.result.Recorder;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.simulation.internal.Halt;
import org.queuewright.simulation.internal.Replication;
import org.queuewright.simulation.internal.analysis.Window;
import org.queuewright.simulation.internal.event.EventEngine;

/** One replication of a run once more, on the event engine, a piece at a time and with a recorder. For one thread. */
public final class Rerun {
    private final Replication path;
    private final double end;
    private Optional<Diagnosis> halt = Optional.empty();

    /** @param replication from 0 */
    public Rerun(Scenario scenario, long seed, Effort effort, int replication, Recorder recorder) {
        long number = replication == effort.replications() - 1 ? effort.halted().orElse(replication) : replication;
        Window window = new Window(effort.warmup(), effort.end(), effort.steadyState(), scenario.slot());
        path = new EventEngine(scenario, List.of()).start(seed, number, recorder);
        end = window.end() + window.delay(seed, number);
    }

    /** The time at which it ends, unless it halts before. */
    public double end() {
        return end;
    }

    /** Goes on for about so many events. Once it has answered false, it is over. */
    public boolean proceed(long events) {
        try {
            return !path.advance(end, events);
        } catch (Halt stop) {
            halt = Optional.of(stop.diagnosis());
            return false;
        }
    }

    /** Why it could not go on. */
    public Optional<Diagnosis> halt() {
        return halt;
    }

    /** Tells the recorder of the unfinished visits, and of the end. */
    void finish() {
        path.finish();
    }
}
