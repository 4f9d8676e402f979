package org.queuewright.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.study.Models.first;
import static org.queuewright.study.Models.reference;
import static org.queuewright.study.Models.run;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.Estimate;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;

/** Mistakes that are often made with the four systems. Each interval misses its truth once in 100,000 runs. */
class TrapsTest {
    private final Options.Builder options =
            Options.builder().confidence(0.99999).replications(100);

    /** Few jobs enter as B, but all that are A become B, and a loss system with load 1 drops half of them. */
    @Test
    void theLossOfAClassIsAShareOfThoseThatLeftInIt() {
        PointResult point = first(run(Models.parse("""
                <class name="A"/><class name="B"/>
                <source name="Many" class="A" interarrival="exp(rate=0.9)"/>
                <source name="Few" class="B" interarrival="exp(rate=0.1)"/>
                <station name="Desk"><queue capacity="0"/><server service="exp(rate=1)"/></station>
                <sink name="Out"/>
                <link from="Many" to="Desk" becomes="B"/><link from="Few" to="Desk"/><link from="Desk" to="Out"/>
                """), options));
        Estimate loss =
                estimate(point, MeasureKey.ofNetwork(Measure.LOSS_PROBABILITY).forClass("B"));
        assertTrue(covers(loss, 0.5) && loss.high() < 0.6, loss::toString);
    }

    @Test
    void theCallCentreIsNeitherErlangBNorErlangC() {
        PointResult point = first(run(reference("call-centre"), options));
        Estimate loss = estimate(point, MeasureKey.of("Agents", Measure.LOSS_PROBABILITY));
        Estimate delay = estimate(point, MeasureKey.of("Agents", Measure.DELAY_PROBABILITY));
        assertTrue(covers(loss, 0.017825) && covers(delay, 0.099481));
        assertFalse(covers(loss, 0.04559) || covers(delay, 0.16043));
    }

    /** A preempted job's time back in the queue counts, so that Little's law holds with P3's rate of 0.2. */
    @Test
    void aQueueLengthIsNotAWait() {
        PointResult point = first(run(reference("priority-slotted-preemptive"), options));
        Estimate wait =
                estimate(point, MeasureKey.of("Desks", Measure.WAITING_TIME).forClass("P3"));
        Estimate length =
                estimate(point, MeasureKey.of("Desks", Measure.NUMBER_WAITING).forClass("P3"));
        assertTrue(covers(length, 0.2773855) && covers(wait, 0.2773855 / 0.2) && wait.low() > 4 * length.high());
    }

    @Test
    void thePostOfficeIsBusyTwoThirdsOfTheTime() {
        PointResult point = first(run(reference("post-office"), options.horizon(1500)));
        double load = IntStream.rangeClosed(1, 6)
                .mapToDouble(line -> estimate(point, MeasureKey.of("Line[" + line + "]", Measure.UTILIZATION))
                        .mean())
                .average()
                .orElseThrow();
        // The work of 179,000 customers has a standard error of 0.0021 in load, and the empty start costs 0.002.
        assertEquals(3.23 / 0.84 / 6, load, 0.012);
    }

    @Test
    void ignoringTheCustomerAtTheCounterMakesPeopleWait() {
        MeasureKey time = MeasureKey.ofNetwork(Measure.RESPONSE_TIME);
        Estimate shortestQueue = estimate(first(run(reference("post-office"), options)), time);
        Estimate fewestWaiting = estimate(first(run(reference("post-office-naive"), options)), time);
        assertTrue(fewestWaiting.low() > 1.3 * shortestQueue.high());
    }

    @Test
    void twoLinesHaveNoSteadyState() {
        StudyResult result = run(reference("post-office"), options.set("N", 2));
        Diagnosis diagnosis = first(result).diagnosis().orElseThrow();
        assertEquals(Diagnosis.Kind.UNSTABLE, diagnosis.kind());
        assertTrue(diagnosis.message().contains("Line[1], Line[2] is 1.923"), diagnosis.message());
        assertEquals(List.of(), first(result).measures());
        assertEquals(Outcome.NO_ANSWER, Outcome.ofRun(result));
    }

    @Test
    void twoLinesMayRunToAHorizonWithAWarning() {
        StudyResult result = run(reference("post-office"), options.set("N", 2).horizon(1500));
        assertTrue(first(result).warnings().get(0).contains("unstable"));
        assertTrue(covers(estimate(first(result), MeasureKey.ofNetwork(Measure.OFFERED)), 1500 / 0.84));
        assertEquals(Outcome.DONE, Outcome.ofRun(result));
    }

    @Test
    void aRandomSplitBeforeABlockingSynchronizationDeadlocks() {
        StudyResult result = run(reference("assembly-line-deadlock"), options);
        Diagnosis diagnosis = first(result).diagnosis().orElseThrow();
        assertEquals(Diagnosis.Kind.DEADLOCK, diagnosis.kind());
        assertTrue(diagnosis.nodes().containsAll(List.of("M0", "M2")), diagnosis.message());
        assertFalse(diagnosis.nodes().contains("M3"), diagnosis.message());
        assertEquals(Outcome.NO_ANSWER, Outcome.ofRun(result));
    }

    private static Estimate estimate(PointResult point, MeasureKey key) {
        return Models.find(point, key).estimate().orElseThrow();
    }

    private static boolean covers(Estimate estimate, double value) {
        return estimate.low() <= value && value <= estimate.high();
    }
}
