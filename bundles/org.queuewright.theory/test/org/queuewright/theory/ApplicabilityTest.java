package org.queuewright.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.queuewright.core.measure.Measure.NUMBER_PRESENT;
import static org.queuewright.core.measure.Measure.WAITING_TIME;
import static org.queuewright.core.measure.Measure.WAIT_AT_MOST;
import static org.queuewright.theory.Models.assertDeclined;
import static org.queuewright.theory.Models.assertExact;
import static org.queuewright.theory.Models.atDesk;
import static org.queuewright.theory.Models.blocking;
import static org.queuewright.theory.Models.desk;
import static org.queuewright.theory.Models.dropping;
import static org.queuewright.theory.Models.exp;
import static org.queuewright.theory.Models.lines;
import static org.queuewright.theory.Models.ordered;
import static org.queuewright.theory.Models.tandem;
import static org.queuewright.theory.Models.twoClasses;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.queuewright.core.distribution.Constant;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Erlang;
import org.queuewright.core.distribution.Observations;
import org.queuewright.core.distribution.Pareto;
import org.queuewright.core.distribution.PiecewisePoisson;
import org.queuewright.core.distribution.Trace;
import org.queuewright.core.distribution.Uniform;
import org.queuewright.core.measure.MeasureCatalog;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Solution;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.Station;

/** Models that look like those with a formula, and are not. */
class ApplicabilityTest {
    private static final MeasureKey WAIT = atDesk(WAITING_TIME);

    @Test
    void arrivalsMustBePoisson() {
        assertDeclined("'In' has gaps", desk(new Constant(1), Queue.DEFAULT, 1, new Uniform(0, 1)), WAIT);
        assertDeclined(
                "'In' has gaps",
                desk(new PiecewisePoisson(List.of(1.0, 0.5), List.of(1.0, 1.0)), Queue.DEFAULT, 1, exp(2)),
                WAIT);
        assertDeclined("slotted", desk(exp(1), Queue.DEFAULT, 1, exp(2)).slotted(1), WAIT);
        assertDeclined(
                "batches",
                new ScenarioBuilder()
                        .node(new Source("In", Routing.RANDOM, 0, exp(1), new Constant(2)))
                        .station("Desk", Queue.DEFAULT, 2, new Uniform(0, 1))
                        .sink("Out")
                        .path("In", "Desk", "Out"),
                WAIT);
    }

    @Test
    void onlyRandomRoutingKeepsThemSo() {
        MeasureKey wait = MeasureKey.of("Line1", WAITING_TIME);
        assertDeclined("in turn", lines(Routing.Rule.ROUND_ROBIN, exp(1), 2, Queue.DEFAULT, new Uniform(0, 1)), wait);
        assertDeclined(
                "length of the queues", lines(Routing.Rule.SHORTEST_QUEUE, exp(1), 2, Queue.DEFAULT, exp(1)), wait);
        assertExact(0.5, lines(Routing.Rule.SHORTEST_QUEUE, exp(1), 1, Queue.DEFAULT, exp(2)), wait);
    }

    @Test
    void mostStationsSpoilThem() {
        assertDeclined(
                "'First' is not a Jackson",
                tandem(exp(1), Queue.DEFAULT, new Constant(0.5), Queue.DEFAULT, exp(3)),
                WAIT);
        assertDeclined("'First' is not a Jackson", tandem(exp(2), Queue.DEFAULT, exp(1), Queue.DEFAULT, exp(3)), WAIT);
        assertDeclined("'First' loses", tandem(exp(1), dropping(2), exp(2), Queue.DEFAULT, exp(3)), WAIT);
        assertDeclined(
                "come back", desk(exp(1), Queue.DEFAULT, 1, new Constant(0.1)).link("Desk", "Desk", 0.5), WAIT);
    }

    @Test
    void aMissingApproximationIsExplainedToo() {
        ScenarioBuilder line = tandem(exp(1), dropping(2), new Constant(0.5), Queue.DEFAULT, exp(3));
        assertDeclined("they assume that every job gets in", line, MeasureKey.of("First", WAITING_TIME));
        assertDeclined("stream that leaves 'First'", line, WAIT);
    }

    @Test
    void blockingTiesNodesTogether() {
        ScenarioBuilder line = tandem(exp(1), Queue.DEFAULT, exp(2), blocking(1), exp(3));
        assertDeclined("can block", line, MeasureKey.of("First", WAITING_TIME));
        assertDeclined("held up", line, WAIT);
        assertDeclined(
                "'In' is held up",
                desk(exp(1), Queue.DEFAULT, 1, exp(2))
                        .station("Other", blocking(0), 1, exp(1))
                        .path("In", "Other", "Out"),
                WAIT);
    }

    @Test
    void theStationMustFitTheFormula() {
        assertDeclined("short jobs", desk(exp(1), ordered(Discipline.SJF, Preemption.NONE), 2, exp(2)), WAIT);
        assertDeclined("patience is not", desk(exp(1), Queue.DEFAULT.withPatience(new Constant(1)), 1, exp(2)), WAIT);
        assertDeclined(
                "no longer gives up",
                twoClasses(1, 1, ordered(Discipline.PRIORITY, Preemption.RESUME).withPatience(exp(1)), 1, exp(2)),
                WAIT);
        assertDeclined("infinite", desk(exp(0.1), Queue.DEFAULT, 1, new Pareto(1.5, 1)), WAIT);
        assertDeclined(
                "depend on each other", desk(exp(0.1), Queue.DEFAULT, 1, new Trace(new Observations(1, 2))), WAIT);
        assertDeclined("no steady state", desk(exp(0.3), Queue.DEFAULT, 3, exp(0.1)), WAIT);
        assertDeclined("no servers", desk(exp(1), Queue.DEFAULT, 0, exp(1)), WAIT);
        assertDeclined(
                "waitAtMost",
                desk(exp(1), ordered(Discipline.LCFS, Preemption.NONE), 1, exp(2)),
                atDesk(WAIT_AT_MOST).at(1));
    }

    @Test
    void serversMustBeAlike() {
        assertDeclined("unlike", twoGroups(exp(1), exp(2)), WAIT);
        assertExact(1.0 / 3, twoGroups(exp(1), new Erlang(1, 1)), WAIT);
    }

    @Test
    void closedJobsAreNotPoisson() {
        ScenarioBuilder mixed = new ScenarioBuilder()
                .openClass("Open", 1)
                .closedClass("Closed", 1, 2, "Desk")
                .source("In", exp(1))
                .station("Desk", Queue.DEFAULT, 1, exp(9))
                .sink("Out")
                .path("In", "Desk", "Out")
                .onlyFor("Open")
                .path("Desk", "Desk")
                .onlyFor("Closed");
        // With two jobs that never leave, 2 + 3/8 are present on average, and one of them is in service.
        assertExact(2.375 / 9, mixed, WAIT.forClass("Open"));
    }

    @Test
    void aSolvedPartDoesNotSolveTheNetwork() {
        ScenarioBuilder line = tandem(exp(1), Queue.DEFAULT, new Constant(0.5), Queue.DEFAULT, exp(3));
        assertExact(0.25, line, MeasureKey.of("First", WAITING_TIME));
        assertDeclined("not all of these are exact", line, MeasureKey.ofNetwork(NUMBER_PRESENT));
    }

    @Test
    void aSolvedModelHasEveryMeasureAndNoExcuses() {
        Scenario model = twoClasses(1, 2, ordered(Discipline.PRIORITY, Preemption.RESUME), 2, exp(2))
                .build();
        List<MeasureKey> keys = new MeasureCatalog(model).keys(false, List.of());
        Solution solution = Theory.solve(model, keys);
        assertEquals(keys, List.copyOf(solution.values().keySet()));
        assertEquals(List.of(), solution.declined());
    }

    private static ScenarioBuilder twoGroups(Distribution first, Distribution second) {
        ScenarioBuilder builder = new ScenarioBuilder().source("In", exp(1)).sink("Out");
        return builder.node(new Station(
                        "Desk",
                        Routing.RANDOM,
                        Queue.DEFAULT,
                        List.of(builder.group(1, first), builder.group(1, second))))
                .path("In", "Desk", "Out");
    }
}
