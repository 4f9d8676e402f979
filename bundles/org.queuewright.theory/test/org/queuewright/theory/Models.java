package org.queuewright.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Exponential;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Solution;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.WhenFull;
import org.queuewright.theory.internal.Solvers;
import org.queuewright.theory.internal.solver.Solver;

/** Small scenarios for tests, and ways to ask theory about them. */
final class Models {
    private Models() {}

    static Exponential exp(double rate) {
        return new Exponential(rate);
    }

    static Queue dropping(int places) {
        return Queue.DEFAULT.withCapacity(places, WhenFull.DROP);
    }

    static Queue blocking(int places) {
        return Queue.DEFAULT.withCapacity(places, WhenFull.BLOCK);
    }

    static Queue ordered(Discipline discipline, Preemption preemption) {
        return Queue.DEFAULT.withDiscipline(discipline, preemption);
    }

    /** In, Desk, Out. */
    static ScenarioBuilder desk(Distribution gap, Queue queue, int servers, Distribution service) {
        return new ScenarioBuilder()
                .source("In", gap)
                .station("Desk", queue, servers, service)
                .sink("Out")
                .path("In", "Desk", "Out");
    }

    /** Batches at Poisson instants, for servers of rate 1 at Desk. */
    static ScenarioBuilder batches(double rate, Distribution size, int servers) {
        return new ScenarioBuilder()
                .node(new Source("In", Routing.RANDOM, 0, exp(rate), size))
                .station("Desk", Queue.DEFAULT, servers, exp(1))
                .sink("Out")
                .path("In", "Desk", "Out");
    }

    /** In, First, Desk, Out. */
    static ScenarioBuilder tandem(
            Distribution gap, Queue first, Distribution firstService, Queue second, Distribution secondService) {
        return new ScenarioBuilder()
                .source("In", gap)
                .station("First", first, 1, firstService)
                .station("Desk", second, 1, secondService)
                .sink("Out")
                .path("In", "First", "Desk", "Out");
    }

    /** The classes P1 and P2, in that order of priority, at Desk. */
    static ScenarioBuilder twoClasses(double urgent, double other, Queue queue, int servers, Distribution... service) {
        return new ScenarioBuilder()
                .openClass("P1", 1)
                .openClass("P2", 2)
                .source("In1", "P1", exp(urgent))
                .source("In2", "P2", exp(other))
                .station("Desk", queue, servers, service)
                .sink("Out")
                .path("In1", "Desk", "Out")
                .path("In2", "Desk");
    }

    /** In, which chooses among Line1 and so on, then Out. */
    static ScenarioBuilder lines(Routing.Rule rule, Distribution gap, int count, Queue queue, Distribution service) {
        ScenarioBuilder builder = new ScenarioBuilder()
                .node(new Source("In", Routing.of(rule), 0, gap, Source.SINGLY))
                .sink("Out");
        for (int line = 1; line <= count; line++) {
            builder.station("Line" + line, queue, 1, service).path("In", "Line" + line, "Out");
        }
        return builder;
    }

    /** So many machines, each Working and then at the Desk. */
    static ScenarioBuilder repairShop(
            int machines, Distribution uptime, Queue queue, int servers, Distribution repair) {
        return new ScenarioBuilder()
                .closedClass("Machine", 1, machines, "Working")
                .station("Working", Queue.DEFAULT, Node.UNLIMITED, uptime)
                .station("Desk", queue, servers, repair)
                .path("Working", "Desk", "Working");
    }

    /** In, Split, Desk and Other, Merge, Out. */
    static ScenarioBuilder forkJoin(double rate, Distribution desk, Distribution other) {
        return new ScenarioBuilder()
                .source("In", exp(rate))
                .node(new Fork("Split"))
                .station("Desk", Queue.DEFAULT, 1, desk)
                .station("Other", Queue.DEFAULT, 1, other)
                .node(new Join("Merge", Routing.RANDOM))
                .sink("Out")
                .path("In", "Split", "Desk", "Merge", "Out")
                .path("Split", "Other", "Merge");
    }

    static TheoryValue valueBy(Solver solver, ScenarioBuilder model, MeasureKey key) {
        Solution solution = Solvers.solve(List.of(solver), model.build(), List.of(key));
        assertTrue(solution.values().containsKey(key), () -> key + ": " + solution.declined());
        return solution.values().get(key);
    }

    static MeasureKey atDesk(Measure measure) {
        return MeasureKey.of("Desk", measure);
    }

    static double exact(ScenarioBuilder model, MeasureKey key) {
        Solution solution = Solvers.solve(Solvers.ALL, model.build(), List.of(key));
        assertTrue(solution.values().containsKey(key), () -> key + ": " + solution.declined());
        assertTrue(solution.values().get(key).exact());
        return solution.values().get(key).value();
    }

    static void assertExact(double expected, ScenarioBuilder model, MeasureKey key) {
        assertEquals(expected, exact(model, key), 1e-9 * Math.abs(expected), key.toString());
    }

    static void assertDeclined(String because, ScenarioBuilder model, MeasureKey key) {
        Solution solution = Solvers.solve(Solvers.ALL, model.build(), List.of(key));
        assertTrue(
                solution.values().values().stream().noneMatch(TheoryValue::exact),
                solution.values().toString());
        assertTrue(
                solution.declined().stream()
                        .anyMatch(declined -> declined.reason().contains(because)),
                solution.declined().toString());
    }
}
