package org.queuewright.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.queuewright.core.measure.Measure.DELAY_PROBABILITY;
import static org.queuewright.core.measure.Measure.RESPONSE_TIME;
import static org.queuewright.core.measure.Measure.RESPONSE_TIME_PERCENTILE;
import static org.queuewright.core.measure.Measure.THROUGHPUT;
import static org.queuewright.core.measure.Measure.UTILIZATION;
import static org.queuewright.core.measure.Measure.WAITING_TIME;
import static org.queuewright.theory.Models.assertDeclined;
import static org.queuewright.theory.Models.assertExact;
import static org.queuewright.theory.Models.atDesk;
import static org.queuewright.theory.Models.desk;
import static org.queuewright.theory.Models.dropping;
import static org.queuewright.theory.Models.exact;
import static org.queuewright.theory.Models.exp;
import static org.queuewright.theory.Models.forkJoin;
import static org.queuewright.theory.Models.ordered;
import static org.queuewright.theory.Models.repairShop;
import static org.queuewright.theory.Models.tandem;
import static org.queuewright.theory.Models.twoClasses;
import static org.queuewright.theory.Models.valueBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.queuewright.core.distribution.Constant;
import org.queuewright.core.distribution.Erlang;
import org.queuewright.core.distribution.Lognormal;
import org.queuewright.core.distribution.Uniform;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Solution;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.theory.internal.Solvers;
import org.queuewright.theory.internal.approximate.ApproximateMva;
import org.queuewright.theory.internal.approximate.Decomposition;
import org.queuewright.theory.internal.station.BirthDeath;

/** Open networks that are solved in whole or in part, and the approximations for the rest. */
class OpenNetworkTest {
    private static final MeasureKey WAIT = atDesk(WAITING_TIME);

    @Test
    void aSharedProcessorPassesOnPoissonStreams() {
        assertExact(
                0.25,
                tandem(
                        exp(1),
                        ordered(Discipline.PS, Preemption.NONE),
                        new Uniform(0, 1),
                        Queue.DEFAULT,
                        new Constant(0.5)),
                WAIT);
    }

    @Test
    void feedbackRaisesTheLoadAndNothingElse() {
        ScenarioBuilder loop = desk(exp(1), Queue.DEFAULT, 1, exp(4)).link("Desk", "Desk", 0.5);
        assertExact(0.5, loop, atDesk(DELAY_PROBABILITY));
        assertExact(1, loop, MeasureKey.ofNetwork(RESPONSE_TIME));
        assertDeclined(
                "responseTimePercentile",
                loop,
                MeasureKey.ofNetwork(RESPONSE_TIME_PERCENTILE).at(90));
    }

    @Test
    void aJobThatComesStraightBackJumpsAStack() {
        ScenarioBuilder loop = desk(exp(1), ordered(Discipline.LCFS, Preemption.NONE), 1, exp(4))
                .link("Desk", "Desk", 0.5);
        Solution solution = Solvers.solve(List.of(new BirthDeath()), loop.build(), List.of(atDesk(DELAY_PROBABILITY)));
        assertEquals(Map.of(), solution.values());
    }

    @Test
    void branchesAreSolvedWhereTheJoinIsNot() {
        ScenarioBuilder unlike = forkJoin(1, new Constant(0.5), exp(3));
        assertExact(0.25, unlike, WAIT);
        assertDeclined("not exponential", unlike, MeasureKey.of("Merge", RESPONSE_TIME));
        ScenarioBuilder meeting = new ScenarioBuilder()
                .source("In", exp(1))
                .node(new Fork("Split"))
                .station("Desk", Queue.DEFAULT, 1, new Uniform(0, 0.5))
                .sink("Out")
                .path("In", "Split", "Desk", "Out")
                .path("Split", "Desk");
        assertDeclined("meet again", meeting, WAIT);
        assertExact(0.5, meeting, atDesk(UTILIZATION));
    }

    @Test
    void flowsAreKnownBeyondASolvedLoss() {
        ScenarioBuilder line = tandem(exp(1), dropping(0), new Uniform(0, 2), Queue.DEFAULT, new Uniform(0, 1));
        assertExact(0.25, line, atDesk(UTILIZATION));
        assertDeclined(
                "'First'", tandem(exp(1), dropping(1), new Uniform(0, 2), Queue.DEFAULT, exp(9)), atDesk(THROUGHPUT));
    }

    /** Each station has a load of 0.7, and yet the queues grow without end (Lu and Kumar). */
    @Test
    void aLoadBelowOneDoesNotMakeALoopOfClassesStable() {
        Queue ranked = ordered(Discipline.PRIORITY, Preemption.NONE);
        ScenarioBuilder line = new ScenarioBuilder()
                .openClass("First", 2)
                .openClass("Second", 1)
                .openClass("Third", 2)
                .openClass("Last", 1)
                .source("In", exp(1))
                .station("Desk", ranked, 1, new Uniform(0, 0.2), exp(1), exp(1), new Uniform(0.5, 0.7))
                .station("Other", ranked, 1, exp(1), new Uniform(0.5, 0.7), new Uniform(0, 0.2), exp(1))
                .sink("Out")
                .path("In", "Desk", "Other")
                .onlyFor("First")
                .becomes("Second")
                .path("Other", "Other")
                .onlyFor("Second")
                .becomes("Third")
                .path("Other", "Desk")
                .onlyFor("Third")
                .becomes("Last")
                .path("Desk", "Out")
                .onlyFor("Last");
        assertDeclined("priority", line, atDesk(THROUGHPUT));
    }

    @Test
    void theDecompositionIsExactWhereTheoryIs() {
        for (ScenarioBuilder model : List.of(
                tandem(exp(1), Queue.DEFAULT, exp(5), Queue.DEFAULT, exp(4)).link("Desk", "First", 0.5),
                desk(exp(9), Queue.DEFAULT, 10, exp(1)),
                twoClasses(1, 2, ordered(Discipline.PRIORITY, Preemption.NONE), 1, new Constant(0.2), exp(4)),
                desk(exp(1), Queue.DEFAULT, 1, new Lognormal(0.5, 2)))) {
            TheoryValue found = valueBy(new Decomposition(), model, WAIT);
            assertFalse(found.exact());
            assertEquals(exact(model, WAIT), found.value(), 1e-9);
        }
    }

    @Test
    void allenCunneenScalesErlangC() {
        TheoryValue found =
                valueBy(new Decomposition(), desk(new Erlang(2, 1), Queue.DEFAULT, 2, new Constant(1)), WAIT);
        assertEquals("Allen-Cunneen", found.method());
        assertEquals(0.25 / 3, found.value(), 1e-12);
    }

    @Test
    void approximateMeanValuesAreExactForBalancedQueuesAndNearOtherwise() {
        ScenarioBuilder ring = new ScenarioBuilder()
                .closedClass("Job", 1, 7, "Desk")
                .station("Desk", Queue.DEFAULT, 1, exp(2))
                .station("Other", ordered(Discipline.PS, Preemption.NONE), 1, exp(2))
                .path("Desk", "Other", "Desk");
        TheoryValue found = valueBy(new ApproximateMva(), ring, WAIT);
        assertFalse(found.exact());
        assertEquals(exact(ring, WAIT), found.value(), 1e-8);
        ScenarioBuilder shop = repairShop(20, exp(0.1), Queue.DEFAULT, 2, exp(1));
        double throughput = exact(shop, atDesk(THROUGHPUT));
        assertEquals(
                throughput,
                valueBy(new ApproximateMva(), shop, atDesk(THROUGHPUT)).value(),
                0.06 * throughput);
    }
}
