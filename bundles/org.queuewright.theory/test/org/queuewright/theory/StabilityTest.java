package org.queuewright.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.queuewright.theory.Models.blocking;
import static org.queuewright.theory.Models.desk;
import static org.queuewright.theory.Models.dropping;
import static org.queuewright.theory.Models.exp;
import static org.queuewright.theory.Models.lines;
import static org.queuewright.theory.Models.ordered;
import static org.queuewright.theory.Models.tandem;
import static org.queuewright.theory.Models.twoClasses;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuewright.core.distribution.Constant;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Geometric;
import org.queuewright.core.distribution.Hyperexponential;
import org.queuewright.core.distribution.Observations;
import org.queuewright.core.distribution.Trace;
import org.queuewright.core.distribution.Uniform;
import org.queuewright.core.result.Overload;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.ServerGroup;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.WhenFull;

class StabilityTest {
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    @Test
    void aLoadOfOneIsTooMuchForAllButClockwork() {
        assertSilent(desk(exp(0.999999), Queue.DEFAULT, 1, exp(1)));
        assertOverload(1, desk(exp(0.3), Queue.DEFAULT, 3, exp(0.1)), "Desk");
        assertOverload(1, desk(exp(1), Queue.DEFAULT, 1, new Constant(1)), "Desk");
        assertOverload(1, desk(new Constant(1), Queue.DEFAULT, 1, exp(1)), "Desk");
        assertSilent(desk(new Constant(0.1), Queue.DEFAULT, 3, new Constant(0.3)));
        assertSilent(desk(new Trace(new Observations(1, 3)), Queue.DEFAULT, 1, new Constant(2)));
        assertOverload(1.5, desk(new Constant(2), Queue.DEFAULT, 1, new Constant(3)), "Desk");
    }

    @Test
    void stationsThatShedOrRefuseJobsAreStable() {
        assertSilent(desk(exp(9), dropping(5), 1, exp(1)));
        assertSilent(desk(exp(9), blocking(5), 1, exp(1)));
        assertSilent(desk(exp(9), Queue.DEFAULT.withPatience(exp(0.01)), 1, exp(1)));
        assertSilent(desk(exp(9), Queue.DEFAULT, Node.UNLIMITED, exp(1)));
        assertSilent(desk(exp(9), dropping(5), 0, exp(1)));
        assertOverload(INFINITE, desk(exp(9), Queue.DEFAULT, 0, exp(1)), "Desk");
        assertOverload(
                9, desk(exp(9), ordered(Discipline.PS, Preemption.NONE).withPatience(exp(1)), 1, exp(1)), "Desk");
    }

    @Test
    void whatComesBeforeLimitsTheFlow() {
        assertSilent(tandem(exp(9), dropping(5), exp(1), Queue.DEFAULT, exp(2)));
        assertSilent(tandem(exp(9), blocking(5), exp(1), Queue.DEFAULT, exp(2)));
        assertOverload(1.5, tandem(exp(3), dropping(0), exp(1), Queue.DEFAULT, exp(0.5)), "Desk");
        assertOverload(9, tandem(exp(9), Queue.DEFAULT, exp(1), Queue.DEFAULT, exp(2)), "First");
        assertEquals(
                List.of(new Overload(List.of("First"), 4), new Overload(List.of("Desk"), 2)),
                Stability.of(tandem(exp(8), Queue.DEFAULT, exp(2), Queue.DEFAULT, exp(1))
                        .build()));
        assertOverload(2, tandem(exp(2), Queue.DEFAULT, exp(9), blocking(1), exp(1)), "Desk");
    }

    @ParameterizedTest
    @ValueSource(strings = {"SHORTEST_QUEUE", "FEWEST_WAITING", "ROUND_ROBIN"})
    void linesThatShareAStreamAreOverloadedTogether(Routing.Rule rule) {
        assertOverload(3.23 / 0.84 / 2, lines(rule, exp(1 / 0.84), 2, Queue.DEFAULT, exp(1 / 3.23)), "Line1", "Line2");
        assertSilent(lines(rule, exp(1 / 0.84), 4, Queue.DEFAULT, exp(1 / 3.23)));
        assertSilent(lines(rule, exp(9), 2, dropping(3), exp(1)));
    }

    @Test
    void aSlowLineIsSparedByTheShortestQueueButNotByTurns() {
        Function<Routing.Rule, ScenarioBuilder> unlike = rule -> lines(rule, exp(4), 1, Queue.DEFAULT, exp(1))
                .station("Fast", Queue.DEFAULT, 1, exp(9))
                .path("In", "Fast", "Out");
        assertSilent(unlike.apply(Routing.Rule.SHORTEST_QUEUE));
        assertOverload(2, unlike.apply(Routing.Rule.ROUND_ROBIN), "Line1");
    }

    @Test
    void flowIsFollowedThroughLinesThatLeadToOnePlace() {
        ScenarioBuilder model = new ScenarioBuilder()
                .node(new Source("In", Routing.of(Routing.Rule.SHORTEST_QUEUE), 0, exp(3), Source.SINGLY))
                .station("A", Queue.DEFAULT, 1, exp(2))
                .station("B", Queue.DEFAULT, 1, exp(2))
                .station("Till", Queue.DEFAULT, 1, exp(1))
                .sink("Out")
                .path("In", "A", "Till", "Out")
                .path("In", "B", "Till");
        assertOverload(3, model, "Till");
    }

    @Test
    void feedbackBatchesForksAndSwitchesAddWork() {
        assertOverload(2, desk(exp(1), Queue.DEFAULT, 1, exp(2)).link("Desk", "Desk", 0.75), "Desk");
        assertOverload(INFINITE, desk(exp(1), Queue.DEFAULT, 1, exp(2)).link("Desk", "Desk", 1), "Desk");
        assertOverload(
                2,
                new ScenarioBuilder()
                        .node(new Source("In", Routing.RANDOM, 0, exp(1), new Geometric(0.25)))
                        .station("Desk", Queue.DEFAULT, 1, exp(2))
                        .sink("Out")
                        .path("In", "Desk", "Out"),
                "Desk");
        assertOverload(
                1.25,
                new ScenarioBuilder()
                        .openClass("New", 1)
                        .openClass("Again", 1)
                        .source("In", exp(1))
                        .station("Desk", Queue.DEFAULT, 1, exp(2), new Constant(0.75))
                        .sink("Out")
                        .path("In", "Desk", "Desk")
                        .onlyFor("New")
                        .becomes("Again")
                        .path("Desk", "Out")
                        .onlyFor("Again"),
                "Desk");
        DoubleFunction<ScenarioBuilder> forked = rate -> new ScenarioBuilder()
                .source("In", exp(1))
                .node(new Fork("Fork"))
                .station("A", Queue.DEFAULT, 1, exp(rate))
                .station("B", Queue.DEFAULT, 1, exp(2))
                .node(new Join("Join", Routing.RANDOM))
                .station("After", Queue.DEFAULT, 1, exp(1.5))
                .sink("Out")
                .path("In", "Fork", "A", "Join", "After", "Out")
                .path("Fork", "B", "Join");
        assertSilent(forked.apply(2));
        assertOverload(1.25, forked.apply(0.8), "A");
    }

    @Test
    void closedJobsNeverPileUp() {
        assertSilent(new ScenarioBuilder()
                .closedClass("Users", 1, 50, "Desk")
                .station("Desk", Queue.DEFAULT, 1, exp(1))
                .path("Desk", "Desk"));
    }

    @Test
    void unlikeServersCountForWhatTheyCanDo() {
        DoubleFunction<ScenarioBuilder> specialists = rate -> {
            ScenarioBuilder builder = new ScenarioBuilder()
                    .openClass("A", 1)
                    .openClass("B", 1)
                    .source("InA", "A", exp(rate))
                    .source("InB", "B", exp(1))
                    .sink("Out");
            ServerGroup onlyB = new ServerGroup(5, List.of(Optional.empty(), Optional.of(exp(1))));
            return builder.node(new Station(
                            "Desk", Routing.RANDOM, Queue.DEFAULT, List.of(onlyB, builder.group(1, exp(2), exp(0.1)))))
                    .path("InA", "Desk", "Out")
                    .path("InB", "Desk");
        };
        assertSilent(specialists.apply(1.5));
        assertOverload(1.5, specialists.apply(3), "Desk");
    }

    @Test
    void drawingAgainMayShortenTheWork() {
        Distribution[] service = {new Constant(0.01), new Hyperexponential(1, 10)};
        assertSilent(twoClasses(5, 1.1, ordered(Discipline.PRIORITY, Preemption.RESAMPLE), 1, service));
        assertOverload(1.15, twoClasses(5, 1.1, ordered(Discipline.PRIORITY, Preemption.RESUME), 1, service), "Desk");
    }

    @Test
    void slottedTimesAreRoundedUpFirst() {
        assertSilent(
                desk(new Constant(0.1), Queue.DEFAULT, 1, new Uniform(0.2, 0.9)).slotted(1));
        assertSilent(
                desk(new Constant(0.3), Queue.DEFAULT, 1, new Constant(0.1 * 3)).slotted(0.1));
        assertOverload(
                1.2,
                desk(new Geometric(0.6), Queue.DEFAULT, 1, new Constant(1.1)).slotted(1),
                "Desk");
        assertOverload(
                0.9 / (1 - Math.exp(-2)),
                desk(new Geometric(0.9), Queue.DEFAULT, 1, exp(2)).slotted(1),
                "Desk");
    }

    @Test
    void unboundedBinsGrowUnlessTheirStreamsAreInStep() {
        assertOverload(2, assembly(exp(2), exp(1), Node.UNLIMITED), "Assemble");
        assertOverload(1, assembly(exp(1), exp(1), Node.UNLIMITED), "Assemble");
        assertOverload(2, assembly(new Constant(0.05), new Constant(0.05), Node.UNLIMITED), "Assemble");
        assertSilent(assembly(new Constant(1), new Constant(1), Node.UNLIMITED));
        assertSilent(assembly(exp(2), exp(1), 10));
        assertSilent(new ScenarioBuilder()
                .node(new SqnNode("Make", Routing.of(Routing.Rule.ALL), exp(1), Node.UNLIMITED, WhenFull.DROP))
                .sqnNode("Paint", exp(2), Node.UNLIMITED, WhenFull.DROP)
                .sqnNode("Assemble", exp(2), Node.UNLIMITED, WhenFull.DROP)
                .path("Make", "Paint", "Assemble")
                .path("Make", "Assemble"));
    }

    private static ScenarioBuilder assembly(Distribution first, Distribution second, int binCapacity) {
        return new ScenarioBuilder()
                .sqnNode("A", first, 1, WhenFull.DROP)
                .sqnNode("B", second, 1, WhenFull.DROP)
                .sqnNode("Assemble", exp(10), binCapacity, WhenFull.DROP)
                .path("A", "Assemble")
                .path("B", "Assemble");
    }

    private static void assertSilent(ScenarioBuilder model) {
        assertEquals(List.of(), Stability.of(model.build()));
    }

    private static void assertOverload(double load, ScenarioBuilder model, String... nodes) {
        List<Overload> found = Stability.of(model.build());
        assertEquals(
                List.of(List.of(nodes)), found.stream().map(Overload::nodes).toList());
        assertEquals(load, found.get(0).load(), 1e-12);
    }
}
