package org.queuewright.study.internal.verdict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Solution;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.result.Verdict;
import org.queuewright.model.ModelFile;
import org.queuewright.simulation.Interval;
import org.queuewright.study.Models;
import org.queuewright.study.Options;

class TheoryTrialTest {
    private static final double RISK = 1e-5;
    private static final MeasureKey WAIT = MeasureKey.of("Desk", Measure.WAITING_TIME);
    private static final MeasureKey LOSS = MeasureKey.of("Desk", Measure.LOSS_PROBABILITY);

    private final ModelFile desk = Models.desk("");

    @ParameterizedTest
    @CsvSource({
        "9.9, 10.1, 0, PASS",
        "9.7, 10.1, 0, UNDECIDED",
        "1, 100, 0, UNDECIDED",
        "10.01, 10.02, 0, FAIL",
        "9.98, 9.99, 0, FAIL",
        "10.01, 10.02, 0.05, PASS",
        "9.9, 10.18, 0.05, UNDECIDED",
        "NaN, NaN, 0, UNDECIDED"
    })
    void judgesAnIntervalAgainstTen(double low, double high, double errorBound, Verdict verdict) {
        Interval interval = new Interval((low + high) / 2, low, high, 1, (high - low) / 2, 0, 0);
        assertEquals(
                verdict,
                new TheoryCheck(
                                Check.Against.THEORY,
                                interval,
                                new TheoryValue(10, "", true, errorBound),
                                new Band(10, 0.02, 1))
                        .verdict());
    }

    @Test
    void serviceThatIsThreePercentSlowFails() {
        assertEquals(Verdict.PASS, verdict(WAIT, TheoryValue.exact(1, ""), Options.builder()));
        assertEquals(
                Verdict.FAIL,
                verdict(WAIT, TheoryValue.exact(1, ""), Options.builder().set("M", 1 / 1.03)));
    }

    @Test
    void aCapacityThatIsOffByOneFails() {
        assertEquals(Verdict.PASS, verdict(LOSS, loss(0.5, 7), Options.builder().set("Q", 7)));
        assertEquals(Verdict.FAIL, verdict(LOSS, loss(0.5, 7), Options.builder().set("Q", 8)));
    }

    @Test
    void aLossThatNeverHappensFails() {
        assertEquals(Verdict.FAIL, verdict(LOSS, loss(0.5, 7), Options.builder().set("Q", 1000)));
    }

    @Test
    void aLossOfOneInTenMillionPassesByTheFloor() {
        assertEquals(
                Verdict.PASS, verdict(LOSS, loss(0.5, 21), Options.builder().set("Q", 21)));
    }

    /** With arrivals 20 times too fast, the server is idle for a share of 1.5e-8 of the time. */
    @Test
    void aShareThatIsAllButOnePasses() {
        TheoryValue busy = TheoryValue.exact(1 - 19 / (Math.pow(20, 7) - 1), "");
        MeasureKey key = MeasureKey.of("Desk", Measure.UTILIZATION);
        assertEquals(
                Verdict.PASS, verdict(key, busy, Options.builder().set("L", 20).set("Q", 5)));
    }

    @Test
    void anApproximationDecidesNothing() {
        assertEquals(Verdict.UNCHECKED, verdict(WAIT, TheoryValue.approximate(5, ""), Options.builder()));
    }

    @Test
    void aToleranceOutOfReachIsUndecided() {
        assertEquals(
                Verdict.UNDECIDED,
                verdict(WAIT, TheoryValue.exact(1, ""), Options.builder().tolerance(1e-7)));
    }

    /** At a risk of 0.02 each, more than 8 alarms in 100 verifications have a probability below 0.0002. */
    @Test
    void falseAlarmsStayWithinTheRisk() {
        Solution solution = new Solution(Map.of(WAIT, TheoryValue.exact(1, "")), List.of());
        long passed = LongStream.rangeClosed(1, 100)
                .mapToObj(seed -> Trials.against(
                        solution, desk, Options.builder().seed(seed).tolerance(0.15), 0.02))
                .filter(point -> Models.find(point, WAIT).verdict().orElseThrow() == Verdict.PASS)
                .count();
        assertTrue(passed >= 92, passed + " of 100");
    }

    private static TheoryValue loss(double load, int places) {
        return TheoryValue.exact((1 - load) * Math.pow(load, places + 1) / (1 - Math.pow(load, places + 2)), "");
    }

    private Verdict verdict(MeasureKey key, TheoryValue value, Options.Builder options) {
        PointResult point = Trials.against(new Solution(Map.of(key, value), List.of()), desk, options, RISK);
        return Models.find(point, key).verdict().orElseThrow();
    }
}
