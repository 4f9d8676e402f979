package org.queuewright.study.internal;

import java.util.Optional;
import org.queuewright.core.result.PointResult;
import org.queuewright.simulation.Simulation;

/** A simulation of one point, and what to make of it. */
public interface Trial {
    /** Empty when the result needs none. */
    Optional<Simulation> simulation();

    /** The result as it stands now. */
    PointResult result();
}
