package org.queuewright.study.internal;

import java.util.Optional;
import org.queuewright.core.result.PointResult;
import org.queuewright.simulation.Simulation;

/** A trial whose result needs no simulation. */
public record Settled(PointResult result) implements Trial {
    @Override
    public Optional<Simulation> simulation() {
        return Optional.empty();
    }
}
