package org.queuewright.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.study.Models.desk;
import static org.queuewright.study.Models.find;
import static org.queuewright.study.Models.first;
import static org.queuewright.study.Models.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.result.Verdict;
import org.queuewright.model.ModelFile;

class VerifyTest {
    private final Options.Builder coarse = Options.builder().tolerance(0.1);

    /** The mean wait is 1, and a Poisson number of jobs with mean 50 is offered in 100 units of time. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                                 | measure='waitingTime' atMost='1.05'                  | DONE
            ""                                 | measure='waitingTime' atMost='0.95'                  | FAILED
            ""                                 | measure='waitingTime' atLeast='1.05'                 | FAILED
            ""                                 | measure='throughput' value='0.5' tolerance='0.002'   | DONE
            ""                                 | measure='lossProbability' atMost='0'                 | DONE
            horizon='100'                      | measure='offered' value='50' tolerance='0.01'        | DONE
            horizon='100' replications='5'     | measure='offered' value='50' tolerance='0.001'       | NO_ANSWER
            horizon='100' replications='1'     | measure='offered' atLeast='1'                        | NO_ANSWER
            horizon='100' replications='100'   | measure='offered' atLeast='60'                       | FAILED
            """)
    void judgesAnExpectation(String settings, String expectation, Outcome outcome) {
        ModelFile model =
                desk("<experiment name='e' " + settings + "><expect node='Desk' " + expectation + "/></experiment>");
        List<StudyResult> results = verify(model, coarse);
        assertEquals(outcome, Outcome.ofVerify(results), results.toString());
    }

    @Test
    void experimentsShareTheirRunAgainstTheory() {
        List<StudyResult> results = verify(desk("<experiment name='a'/><experiment name='b' horizon='5'/>"), coarse);
        assertEquals(
                List.of("a", "b"),
                results.stream().map(each -> each.experiment().orElseThrow()).toList());
        MeasureKey wait = MeasureKey.of("Desk", Measure.WAITING_TIME);
        assertEquals(first(results.get(0)).effort(), first(results.get(1)).effort());
        assertEquals(find(first(results.get(0)), wait), find(first(results.get(1)), wait));
        assertEquals(Outcome.DONE, Outcome.ofVerify(results));
    }

    @Test
    void eachExperimentGetsOnlyItsOwnMeasuresOnRequest() {
        List<StudyResult> results =
                verify(desk("<experiment name='a'/><experiment name='b' measures='waitAtMost(1)'/>"), coarse);
        MeasureKey key = MeasureKey.of("Desk", Measure.WAIT_AT_MOST).at(1);
        assertTrue(first(results.get(0)).measures().stream()
                .noneMatch(each -> each.key().equals(key)));
        assertEquals(Optional.of(Verdict.PASS), find(first(results.get(1)), key).verdict());
    }

    @Test
    void anUnstablePointOfAFiniteExperimentIsCheckedOnlyUpToItsHorizon() {
        List<StudyResult> results = verify(
                desk("<experiment name='e' horizon='50'><sweep parameter='L' values='2, 0.5'/></experiment>"), coarse);
        PointResult unstable = first(results.get(0));
        assertTrue(unstable.warnings().get(0).contains("unstable"));
        assertEquals(
                Set.of(Check.Against.TRANSIENT, Check.Against.LAW),
                unstable.measures().stream()
                        .flatMap(each -> each.checks().stream())
                        .map(Check::against)
                        .collect(Collectors.toSet()));
        assertEquals(Outcome.DONE, Outcome.ofVerify(results));
    }

    @Test
    void aMeanOfTheHorizonAmongThoseOfTheSteadyStateIsPointedOut() {
        PointResult point = first(verify(desk("""
                <experiment name="e" horizon="2" replications="500" measures="waitAtMost(1)">
                  <expect node="Desk" measure="waitingTime" atLeast="0.9"/>
                </experiment>"""), coarse).get(0));
        assertTrue(point.effort().orElseThrow().steadyState());
        assertEquals(1, point.warnings().size(), point.warnings().toString());
        assertTrue(point.warnings().get(0).contains("horizon: " + MeasureKey.of("Desk", Measure.WAITING_TIME) + "."));
    }

    @Test
    void aDayByTimetableNeedsNoSteadyStateForItsFlowsAlone() {
        List<StudyResult> results = verify(Models.parse("""
                <source name="In" interarrival="piecewise(rates=[1.999, 0], durations=[50, 50])"/>
                <station name="Desk"><server service="exp(mean=1)"/></station>
                <sink name="Out"/><link from="In" to="Desk"/><link from="Desk" to="Out"/>
                <experiment name="day" horizon="100"><expect node="Desk" measure="offered" atLeast="90"/></experiment>
                """), coarse);
        assertEquals(Outcome.DONE, Outcome.ofVerify(results), Models.objections(results));
        assertFalse(first(results.get(0)).effort().orElseThrow().steadyState());
    }

    @Test
    void anUndecidedExpectationTellsTheExactValue() {
        PointResult point = first(verify(desk("""
                <experiment name="e" replications="4">
                  <expect node="Desk" measure="waitingTime" atLeast="1.00001" atMost="1.00002"/>
                </experiment>"""), coarse).get(0));
        String reason =
                expectation(point, MeasureKey.of("Desk", Measure.WAITING_TIME)).reason();
        assertTrue(reason.endsWith("The exact value is 1 (birth-death), which misses it."), reason);
    }

    @Test
    void anUnstablePointOfASteadyStateExperimentHasNoAnswer() {
        List<StudyResult> results = verify(desk(""), coarse.sweep("L", List.of(2.0, 0.5)));
        assertEquals(Outcome.NO_ANSWER, Outcome.ofVerify(results));
    }

    @Test
    void aStationThatHardlyAnyJobVisitsDoesNotHoldTheRun() {
        List<StudyResult> results = verify(desk("""
                <station name="Appeal"><server service="exp(mean=1)"/></station>
                <link from="Desk" to="Appeal" probability="1e-6"/><link from="Appeal" to="Out"/>
                """), coarse);
        PointResult point = first(results.get(0));
        assertEquals(Outcome.DONE, Outcome.ofVerify(results), Models.objections(results));
        assertEquals(
                Optional.of(Verdict.UNCHECKED),
                find(point, MeasureKey.of("Appeal", Measure.RESPONSE_TIME)).verdict());
        assertEquals(
                Optional.of(Verdict.PASS),
                find(point, MeasureKey.of("Appeal", Measure.UTILIZATION)).verdict());
        assertTrue(point.warnings().stream().anyMatch(warning -> warning.startsWith("Unchecked")));
    }

    @Test
    void findsADeadlock() {
        List<StudyResult> results = verify(Models.reference("assembly-line-deadlock"), coarse);
        assertEquals(
                Diagnosis.Kind.DEADLOCK,
                first(results.get(0)).diagnosis().orElseThrow().kind());
        assertEquals(Outcome.NO_ANSWER, Outcome.ofVerify(results));
    }

    @Test
    void anExpectationOnCopiesStandsForEachAndMayAskForMore() throws IOException {
        String text =
                Files.readString(Models.REFERENCE.resolve("post-office.qnet")).replace("</network>", """
                        <experiment name="e">
                          <expect node="Line" measure="utilization" atLeast="0.45"/>
                          <expect node="Door" measure="throughput" atLeast="1"/>
                        </experiment></network>""");
        PointResult point = first(
                verify(ModelFile.parse(text, Path.of("office.qnet")), coarse).get(0));
        for (int line = 1; line <= 6; line++) {
            Check check = expectation(point, MeasureKey.of("Line[" + line + "]", Measure.UTILIZATION));
            assertEquals(line < 6 ? Verdict.PASS : Verdict.FAIL, check.verdict());
        }
        assertEquals(
                Verdict.PASS,
                expectation(point, MeasureKey.of("Door", Measure.THROUGHPUT)).verdict());
    }

    @Test
    void aBudgetThatEndsOnAMarkovChainIsNoAnswer() {
        List<StudyResult> results = verify(Models.reference("post-office"), coarse.budget(Duration.ofNanos(1)));
        assertTrue(Models.objections(results).contains("before the Markov chain was solved"));
        assertEquals(Outcome.NO_ANSWER, Outcome.ofVerify(results));
    }

    @Test
    void aBudgetThatEndsLeavesItUndecided() {
        List<StudyResult> results =
                verify(desk(""), Options.builder().tolerance(0.001).budget(Duration.ofMillis(200)));
        assertEquals(Outcome.NO_ANSWER, Outcome.ofVerify(results));
    }

    private static Check expectation(PointResult point, MeasureKey key) {
        return find(point, key).checks().stream()
                .filter(check -> check.against() == Check.Against.EXPECT)
                .findFirst()
                .orElseThrow();
    }
}
