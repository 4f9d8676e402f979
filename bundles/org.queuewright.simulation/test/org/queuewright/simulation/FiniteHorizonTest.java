package org.queuewright.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.simulation.Runs.desk;
import static org.queuewright.simulation.Runs.exactly;
import static org.queuewright.simulation.Runs.finite;
import static org.queuewright.simulation.Runs.mm1;
import static org.queuewright.simulation.Runs.sample;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.queuewright.core.distribution.Constant;
import org.queuewright.core.distribution.Exponential;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.result.Estimate;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Scenario;

class FiniteHorizonTest {
    /** M/M/infinity from empty holds a Poisson number of jobs, of mean 10 (1 - exp(-t)). */
    @Test
    void estimatesATransientMeanAndVariance() {
        Scenario scenario = Runs.station(new Exponential(10), new Exponential(1), Node.UNLIMITED, 0);
        Interval interval = sample(finite(scenario, 1, exactly(20_000), desk(Measure.UNFINISHED)))
                .guardedInterval(0, Runs.RISK);
        double exact = 10 * (1 - Math.exp(-1));
        assertTrue(Runs.covers(interval, exact) && interval.halfWidth() < 0.02 * exact, interval.toString());
        // Five standard errors of a Poisson sample's variance: a false alarm once in a million.
        assertEquals(exact, interval.variance(), 5 * Math.sqrt((exact + 2 * exact * exact) / 20_000));
    }

    @Test
    void givesStudentsInterval() {
        Interval interval = sample(finite(mm1(0.5), 100, exactly(10), desk(Measure.UTILIZATION)))
                .interval(0, 0.95);
        double halfWidth = 2.262157 * Math.sqrt(interval.variance() / 10);
        assertEquals(interval.mean() - halfWidth, interval.low(), 1e-7);
        assertEquals(interval.mean() + halfWidth, interval.high(), 1e-7);
    }

    @Test
    void oneReplicationHasNoInterval() {
        Interval interval =
                sample(finite(mm1(0.5), 100, exactly(1), desk(Measure.OFFERED))).interval(0, 0.95);
        assertTrue(interval.mean() > 0 && Double.isNaN(interval.low()) && Double.isNaN(interval.variance()));
    }

    /** The count is Poisson with variance 50, so a half-width of 0.2 takes 50 (1.96 / 0.2)^2 = 4,802 replications. */
    @Test
    void goesOnToAnAbsolutePrecision() {
        Precision goal = new Precision(0, 0.95, OptionalDouble.empty(), OptionalDouble.of(0.2), 1e8);
        Simulation run = finite(mm1(0.5), 100, goal, desk(Measure.OFFERED));
        assertTrue(sample(run).interval(0, 0.95).halfWidth() <= 0.2);
        assertTrue(
                run.replications() > 4200 && run.replications() < 6000,
                run.effort().toString());
    }

    @Test
    void aDeterministicModelHasExactValues() {
        Scenario scenario = Runs.station(new Constant(2), new Constant(1), 1, 0);
        Sample sample = sample(finite(scenario, 10, exactly(3), desk(Measure.UTILIZATION)));
        assertEquals(new Estimate(0.4, 0.4, 0.4, 0, false), exactly(3).estimate(sample, 0));
    }

    @Test
    void anUnseenDropGetsTheRuleOfThree() {
        Interval interval = sample(finite(mm1(0.5, 60), 100, exactly(100), desk(Measure.DROPPED)))
                .interval(0, 0.90);
        assertEquals(0, interval.low());
        assertEquals(3.0 / 100, interval.high(), 1e-4);
    }
}
