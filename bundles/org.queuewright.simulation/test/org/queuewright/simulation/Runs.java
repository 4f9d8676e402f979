package org.queuewright.simulation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Exponential;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.WhenFull;

/** Single stations, and runs of them. */
final class Runs {
    /** For each comparison of an interval with the truth. */
    static final double RISK = 1e-6;

    private Runs() {}

    static Scenario station(Distribution gap, Distribution service, int servers, int capacity) {
        return new ScenarioBuilder()
                .source("In", gap)
                .station("Desk", Queue.DEFAULT.withCapacity(capacity, WhenFull.DROP), servers, service)
                .sink("Out")
                .path("In", "Desk", "Out")
                .build();
    }

    static Scenario mm1(double load) {
        return mm1(load, Node.UNLIMITED);
    }

    static Scenario mm1(double load, int capacity) {
        return station(new Exponential(load), new Exponential(1), 1, capacity);
    }

    static MeasureKey desk(Measure measure) {
        return MeasureKey.of("Desk", measure);
    }

    static Precision within(double share) {
        return new Precision(0, 0.95, OptionalDouble.of(share), OptionalDouble.empty(), 1e8);
    }

    static Precision exactly(int replications) {
        return new Precision(replications, 0.95, OptionalDouble.empty(), OptionalDouble.empty(), 0);
    }

    static Simulation steady(Scenario scenario, long seed, Goal goal, MeasureKey... keys) {
        return finish(new Simulation(scenario, List.of(keys), seed, Optional.empty(), goal), 2);
    }

    static Simulation finite(Scenario scenario, double horizon, Goal goal, MeasureKey... keys) {
        return finish(new Simulation(scenario, List.of(keys), 1, Optional.of(new Horizon(0, horizon)), goal), 2);
    }

    static Simulation finish(Simulation simulation, int threads) {
        try (Workers workers = new Workers(threads)) {
            simulation.proceed(workers, () -> Supervisor.Order.GO_ON);
        }
        return simulation;
    }

    static Sample sample(Simulation simulation) {
        return simulation.sample().orElseThrow(() -> new AssertionError(simulation.diagnosis()));
    }

    static boolean covers(Interval interval, double value) {
        return interval.low() <= value && value <= interval.high();
    }
}
