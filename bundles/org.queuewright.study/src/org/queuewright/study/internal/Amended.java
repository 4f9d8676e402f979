package org.queuewright.study.internal;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.queuewright.core.result.PointResult;
import org.queuewright.simulation.Simulation;

/** A trial with something added to each of its results. */
public record Amended(Trial trial, UnaryOperator<PointResult> amendment) implements Trial {
    @Override
    public Optional<Simulation> simulation() {
        return trial.simulation();
    }

    @Override
    public PointResult result() {
        return amendment.apply(trial.result());
    }
}
