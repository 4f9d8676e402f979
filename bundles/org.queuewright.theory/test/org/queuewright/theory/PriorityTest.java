package org.queuewright.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.core.measure.Measure.DELAY_PROBABILITY;
import static org.queuewright.core.measure.Measure.LOSS_PROBABILITY;
import static org.queuewright.core.measure.Measure.NUMBER_WAITING;
import static org.queuewright.core.measure.Measure.UTILIZATION;
import static org.queuewright.core.measure.Measure.WAITING_TIME;
import static org.queuewright.core.measure.Measure.WAIT_AT_MOST;
import static org.queuewright.theory.Models.assertDeclined;
import static org.queuewright.theory.Models.assertExact;
import static org.queuewright.theory.Models.atDesk;
import static org.queuewright.theory.Models.dropping;
import static org.queuewright.theory.Models.exact;
import static org.queuewright.theory.Models.exp;
import static org.queuewright.theory.Models.ordered;
import static org.queuewright.theory.Models.twoClasses;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuewright.core.distribution.Constant;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Uniform;
import org.queuewright.core.measure.MeasureCatalog;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Solution;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.theory.internal.Solvers;
import org.queuewright.theory.internal.station.BirthDeath;
import org.queuewright.theory.internal.station.Cobham;
import org.queuewright.theory.internal.station.PreemptivePriority;

class PriorityTest {
    private static final MeasureKey URGENT_WAIT = atDesk(WAITING_TIME).forClass("P1");
    private static final MeasureKey OTHER_WAIT = atDesk(WAITING_TIME).forClass("P2");

    @ParameterizedTest
    @CsvSource({
        "1, NONE, 0.8, 1.6",
        "1, RESUME, 0.8, 1.6",
        "1, RESAMPLE, 2, 1",
        "3, NONE, 0.4, 0.4",
        "3, RESUME, 0.4, 0.4"
    })
    void agreesWithAMarkovChain(int servers, Preemption preemption, double urgentService, double otherService) {
        ScenarioBuilder model = twoClasses(
                0.2, 0.3, ordered(Discipline.PRIORITY, preemption), servers, exp(urgentService), exp(otherService));
        PriorityChain chain =
                new PriorityChain(servers, preemption != Preemption.NONE, new double[] {0.2, 0.3}, new double[] {
                    urgentService, otherService
                });
        for (int jobClass = 0; jobClass < 2; jobClass++) {
            String name = "P" + (jobClass + 1);
            assertEquals(
                    chain.waiting(jobClass), exact(model, atDesk(NUMBER_WAITING).forClass(name)), 1e-8);
            assertEquals(
                    chain.delayed(jobClass),
                    exact(model, atDesk(DELAY_PROBABILITY).forClass(name)),
                    1e-8);
        }
    }

    @Test
    void priorityConservesWork() {
        Distribution[] service = {new Constant(1), new Uniform(1, 3)};
        double fcfs = exact(twoClasses(0.3, 0.2, Queue.DEFAULT, 1, service), atDesk(WAITING_TIME));
        assertEquals((0.3 + 0.2 * 13 / 3) / (2 * 0.3), fcfs, 1e-12);
        ScenarioBuilder model = twoClasses(0.3, 0.2, ordered(Discipline.PRIORITY, Preemption.NONE), 1, service);
        assertEquals(0.7 * fcfs, 0.3 * exact(model, URGENT_WAIT) + 0.4 * exact(model, OTHER_WAIT), 1e-12);
    }

    @Test
    void theUrgentClassDoesNotNoticeThoseItPreempts() {
        ScenarioBuilder model = twoClasses(
                0.5, 0.1, ordered(Discipline.PRIORITY, Preemption.RESUME), 1, new Constant(1), new Constant(2));
        assertExact(0.5, model, URGENT_WAIT);
        // The work found, 0.45 / 0.3, and its own 2 are stretched by 1 / (1 - 0.5).
        assertExact((1.5 + 2) * 2 - 2, model, OTHER_WAIT);
    }

    @Test
    void lostWorkIsNotTakenForResuming() {
        assertDeclined(
                "work is lost",
                twoClasses(0.2, 0.3, ordered(Discipline.PRIORITY, Preemption.RESTART), 1, exp(1)),
                atDesk(UTILIZATION));
        assertDeclined(
                "draws a new",
                twoClasses(0.2, 0.3, ordered(Discipline.PRIORITY, Preemption.RESAMPLE), 1, new Constant(1)),
                OTHER_WAIT);
    }

    @Test
    void severalServersNeedOneRate() {
        for (Preemption preemption : List.of(Preemption.NONE, Preemption.RESUME)) {
            assertDeclined(
                    "different rates",
                    twoClasses(0.2, 0.3, ordered(Discipline.PRIORITY, preemption), 2, exp(1), exp(2)),
                    OTHER_WAIT);
        }
    }

    @Test
    void aFiniteQueueGivesTotalsButNoWaitsByClass() {
        ScenarioBuilder model =
                twoClasses(0.5, 0.5, dropping(2).withDiscipline(Discipline.PRIORITY, Preemption.NONE), 1, exp(1));
        assertExact(0.25, model, atDesk(LOSS_PROBABILITY).forClass("P2"));
        assertExact(1, model, atDesk(WAITING_TIME));
        assertDeclined("queue is finite", model, OTHER_WAIT);
        assertDeclined("waitAtMost", model, atDesk(WAIT_AT_MOST).at(1));
    }

    @Property(seed = "1", tries = 100)
    void solversThatOverlapAgree(
            @ForAll @IntRange(min = 1, max = 200) int servers,
            @ForAll @DoubleRange(min = 0.05, max = 0.99) double load,
            @ForAll boolean preempts) {
        Queue queue = ordered(Discipline.PRIORITY, preempts ? Preemption.RESUME : Preemption.NONE);
        Scenario model = twoClasses(0.6 * load * servers, 1.4 * load * servers, queue, servers, exp(2))
                .build();
        List<MeasureKey> keys = new MeasureCatalog(model).keys(false, List.of());
        Solution first = Solvers.solve(List.of(new BirthDeath()), model, keys);
        Solution second = Solvers.solve(List.of(preempts ? new PreemptivePriority() : new Cobham()), model, keys);
        assertTrue(first.values().containsKey(atDesk(WAITING_TIME)));
        first.values()
                .forEach((key, value) -> assertEquals(
                        value.value(),
                        second.values().get(key).value(),
                        1e-10 * value.value() + 1e-290,
                        key.toString()));
    }
}
