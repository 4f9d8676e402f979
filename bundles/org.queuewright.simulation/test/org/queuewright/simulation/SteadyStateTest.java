package org.queuewright.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.simulation.Runs.covers;
import static org.queuewright.simulation.Runs.desk;
import static org.queuewright.simulation.Runs.mm1;
import static org.queuewright.simulation.Runs.sample;
import static org.queuewright.simulation.Runs.station;
import static org.queuewright.simulation.Runs.steady;
import static org.queuewright.simulation.Runs.within;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuewright.core.distribution.Constant;
import org.queuewright.core.distribution.Exponential;
import org.queuewright.core.distribution.Geometric;
import org.queuewright.core.distribution.PiecewisePoisson;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.Effort;
import org.queuewright.core.result.Estimate;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ScenarioBuilder;

class SteadyStateTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 1e6})
    void doesNotDependOnTheUnitOfTime(double unit) {
        Scenario scenario = station(new Exponential(0.5 / unit), new Exponential(1 / unit), 1, Node.UNLIMITED);
        assertAgrees(unit, steady(scenario, 1, within(0.01), desk(Measure.WAITING_TIME)), 0.05);
    }

    /** The queue fills by 0.1 a unit of time, for 30,000 units; then it is a queue of holes at load 1 / 1.1. */
    @Test
    void waitsOutALongTransient() {
        Simulation run = steady(mm1(1.1, 2999), 1, within(0.01), desk(Measure.NUMBER_PRESENT));
        assertTrue(run.effort().warmup() > 45_000);
        assertAgrees(3000 - 10, run, 0.005);
    }

    @Test
    void aCycleOfConstantTimesLeavesNoWindowEffect() {
        Scenario scenario = station(new Constant(7.3), new Constant(3.1), 1, Node.UNLIMITED);
        Sample sample = sample(steady(
                scenario,
                1,
                within(0.001),
                desk(Measure.THROUGHPUT),
                desk(Measure.UTILIZATION),
                desk(Measure.WAITING_TIME)));
        assertTrue(covers(sample.guardedInterval(0, Runs.RISK), 1 / 7.3));
        assertTrue(covers(sample.guardedInterval(1, Runs.RISK), 3.1 / 7.3));
        assertEquals(new Estimate(0, 0, 0, 0, false), within(0.001).estimate(sample, 2));
    }

    @Test
    void measuresWholeCyclesOfASchedule() {
        PiecewisePoisson arrivals = new PiecewisePoisson(List.of(2.0, 0.1), List.of(700.0, 2300.0));
        Simulation run = steady(
                station(arrivals, new Exponential(1), Node.UNLIMITED, 0),
                1,
                within(0.002),
                desk(Measure.NUMBER_PRESENT));
        assertEquals(0, run.effort().warmup() % 3000);
        assertEquals(0, run.effort().end() % 3000);
        assertAgrees((2 * 700 + 0.1 * 2300) / 3000, run, 0.02);
    }

    @Test
    void measuresWholeSlots() {
        Scenario scenario = new ScenarioBuilder()
                .slotted(7)
                .source("In", new Exponential(1 / 7.0 * Math.log(1 / 0.7)))
                .station("Desk", Queue.DEFAULT, 1, new Geometric(1))
                .sink("Out")
                .path("In", "Desk", "Out")
                .build();
        Simulation run = steady(scenario, 1, within(0.002), desk(Measure.UTILIZATION));
        assertEquals(0, run.effort().warmup() % 7);
        assertEquals(0, run.effort().end() % 7);
        assertAgrees(0.3, run, 0.02);
    }

    /** The response time of M/M/1 is exponential, at the spare rate. */
    @ParameterizedTest
    @ValueSource(doubles = {50, 95, 99.9})
    void poolsPercentiles(double percent) {
        MeasureKey key = desk(Measure.RESPONSE_TIME_PERCENTILE).at(percent);
        assertAgrees(-Math.log(1 - percent / 100) / 0.5, steady(mm1(0.5), 1, within(0.01), key), 0.07);
    }

    @Test
    void anUnseenLossIsImpreciseAndHoldsNothingUp() {
        Simulation run = steady(mm1(0.5, 60), 1, within(0.01), desk(Measure.LOSS_PROBABILITY));
        Estimate loss = within(0.01).estimate(sample(run), 0);
        assertEquals(within(0.01).first(), run.replications());
        assertEquals(0, loss.low());
        assertTrue(loss.imprecise() && loss.high() > 0 && loss.high() < 0.01, loss.toString());
    }

    @Test
    void aStructuralZeroIsExact() {
        Sample sample = sample(steady(
                mm1(0.5),
                1,
                within(0.01),
                desk(Measure.LOSS_PROBABILITY),
                desk(Measure.BLOCKED),
                desk(Measure.ABANDON_PROBABILITY)));
        for (int measure = 0; measure < 3; measure++) {
            assertEquals(new Estimate(0, 0, 0, 0, false), within(0.01).estimate(sample, measure));
        }
    }

    @Test
    void findsAnOverloadedQueue() {
        Simulation run = steady(mm1(1.05), 1, within(0.01), desk(Measure.WAITING_TIME));
        assertEquals(Diagnosis.Kind.UNSTABLE, run.diagnosis().orElseThrow().kind());
        assertEquals(List.of("Desk"), run.diagnosis().orElseThrow().nodes());
        assertTrue(run.sample().isEmpty());
    }

    @Test
    void pausesAndThreadsChangeNothing() {
        List<MeasureKey> keys = List.of(desk(Measure.WAITING_TIME));
        Simulation plain = Runs.finish(new Simulation(mm1(0.7), keys, 1, Optional.empty(), within(0.02)), 1);
        Simulation paused = new Simulation(mm1(0.7), keys, 1, Optional.empty(), within(0.02));
        int turns = 0;
        try (Workers workers = new Workers(4)) {
            for (; !paused.finished(); turns++) {
                AtomicInteger asked = new AtomicInteger();
                paused.proceed(
                        workers, () -> asked.incrementAndGet() > 3 ? Supervisor.Order.PAUSE : Supervisor.Order.GO_ON);
            }
        }
        Effort effort = paused.effort();
        assertTrue(turns >= 3);
        assertEquals(plain.effort(), effort);
        assertEquals(sample(plain).interval(0, 0.95), sample(paused).interval(0, 0.95));
    }

    private static void assertAgrees(double exact, Simulation run, double widest) {
        Interval interval = sample(run).guardedInterval(0, Runs.RISK);
        assertTrue(covers(interval, exact) && interval.halfWidth() < widest * exact, exact + " against " + interval);
    }
}
