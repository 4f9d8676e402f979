package org.queuewright.simulation.internal.event;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.queuewright.simulation.internal.event.RecordedRun.fixed;
import static org.queuewright.simulation.internal.event.RecordedRun.times;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.result.Transition;
import org.queuewright.core.result.Transition.Kind;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Router;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.Source;

/** The routing rules that weigh, compare or remember, against paths worked out on paper. */
class ComparingRoutingTest {
    private static ScenarioBuilder twoDesks(
            Routing.Rule rule, Distribution gaps, Distribution first, Distribution second) {
        return new ScenarioBuilder()
                .node(new Source("In", Routing.of(rule), 0, gaps, Source.SINGLY))
                .station("A", Queue.DEFAULT, 1, first)
                .station("B", Queue.DEFAULT, 1, second)
                .sink("Out")
                .path("In", "A", "Out")
                .path("In", "B", "Out");
    }

    private static String targets(ScenarioBuilder builder) {
        return new RecordedRun(builder.build(), 100)
                .transitions.stream()
                        .filter(step -> step.kind() == Kind.ADMITTED)
                        .map(Transition::node)
                        .collect(Collectors.joining());
    }

    @Test
    void weightsAreServedInRounds() {
        ScenarioBuilder builder = new ScenarioBuilder()
                .node(new Source("In", Routing.of(Routing.Rule.WEIGHTED_ROUND_ROBIN), 0, fixed(12), Source.SINGLY))
                .sink("Out");
        Map<String, Integer> weights = new TreeMap<>(Map.of("A", 6, "B", 4, "C", 2, "D", 0));
        weights.forEach((name, weight) -> builder.station(name, Queue.DEFAULT, 1, fixed(1))
                .path("In", name)
                .weight(weight)
                .path(name, "Out"));
        assertEquals("AABABCAA", targets(builder));
    }

    @Test
    void aFastServerIsWorthAQueue() {
        // The expected responses are 25 against 10, 20 and 30, and then 50 against 30.
        assertEquals(
                "BBAB",
                targets(twoDesks(Routing.Rule.SHORTEST_EXPECTED_RESPONSE, times(1, 1, 1, 1), fixed(25), fixed(10))));
    }

    @Test
    void theRulesThatRememberPreferAnEmptyNodeAndThenItsPast() {
        // Jobs come at 1, 2, 2.5, 10, 10.5 and 11. The third waits at A, whose mean response becomes 2.25.
        Distribution gaps = times(1, 1, 0.5, 7.5, 0.5, 0.5);
        assertEquals("ABABAB", targets(twoDesks(Routing.Rule.SHORTEST_RESPONSE, gaps, fixed(2), fixed(2.1))));
        assertEquals("ABAABA", targets(twoDesks(Routing.Rule.FASTEST_SERVICE, gaps, fixed(2), fixed(2.1))));
    }

    @Test
    void theLeastUtilizedNodeIsTheOneThatHasWorkedLeast() {
        assertEquals(
                "ABBBAB",
                targets(twoDesks(Routing.Rule.LEAST_UTILIZATION, times(5, 5, 5, 5, 5, 5), fixed(3), fixed(1))));
    }

    @Test
    void aClassHasItsOwnRuleAndItsOwnTurn() {
        Routing routing = Routing.of(Routing.Rule.ROUND_ROBIN)
                .withClasses(Map.of(
                        1,
                        Routing.of(Routing.Rule.ROUND_ROBIN),
                        2,
                        Routing.of(Routing.Rule.SHORTEST_EXPECTED_RESPONSE)));
        ScenarioBuilder builder = new ScenarioBuilder()
                .openClass("X", 1)
                .openClass("Y", 1)
                .openClass("Z", 1)
                .source("Xs", "X", times(10, 30))
                .source("Ys", "Y", times(20, 30))
                .source("Zs", "Z", times(30, 30))
                .node(new Router("Split", routing))
                .station("A", Queue.DEFAULT, 1, fixed(2))
                .station("B", Queue.DEFAULT, 1, fixed(1))
                .sink("Out")
                .path("Xs", "Split", "A", "Out")
                .path("Ys", "Split", "B", "Out")
                .path("Zs", "Split");
        assertEquals("AABBBB", targets(builder));
    }
}
