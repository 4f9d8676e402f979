package org.queuewright.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.Estimate;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.model.InvalidModelException;
import org.queuewright.model.ModelFile;

/** Models at the edge of what has an answer. Each gets the right one, or a diagnosis that names the cause. */
class HardModelsTest {

    private static final String EXP = "exp(rate=1)";
    private static final String LEAVES = "<sink name='Out'/><link from='S' to='Out'/>";

    /** A source that feeds the station S. */
    private static ModelFile model(String gap, String queue, String service, String more) {
        return Models.parse("<source name='In' interarrival='" + gap + "'/><link from='In' to='S'/>"
                + "<station name='S'><queue " + queue + "/><server service='" + service + "'/></station>" + more);
    }

    private static PointResult run(ModelFile model, Options.Builder options) {
        return Models.first(Models.run(model, options));
    }

    private static Estimate estimate(PointResult point, String node, Measure measure) {
        return Models.find(point, MeasureKey.of(node, measure)).estimate().orElseThrow();
    }

    private static void assertDiagnosis(Diagnosis.Kind kind, String words, ModelFile model) {
        // No clock decides: the budget is never reached.
        Diagnosis found = run(model, Options.builder().budget(Duration.ofHours(1)))
                .diagnosis()
                .orElseThrow();
        assertEquals(kind, found.kind(), found.message());
        assertTrue(found.message().contains(words), found.message());
    }

    @Test
    void gapsOfZeroAreRefused() {
        String message = assertThrows(InvalidModelException.class, () -> model("const(value=0)", "", EXP, LEAVES))
                .getMessage();
        assertTrue(message.contains("every gap between arrivals is zero"), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                        | const(value=0) | <link from='S' to='S'/>
            capacity='0'              | exp(rate=2)    | <sink name='Out'/><link from='S' to='Out'/><link from='S' to='S' on='overflow'/>
            patience='const(value=0)' | exp(rate=2)    | <sink name='Out'/><link from='S' to='Out'/><link from='S' to='S' on='abandon'/>
            """)
    void aLoopThatTakesNoTimeIsNamed(String queue, String service, String links) {
        assertDiagnosis(Diagnosis.Kind.ZERO_TIME_LOOP, "passing S in a loop", model(EXP, queue, service, links));
    }

    @Test
    void jobsThatCanNeverLeaveHaveNoSteadyState() {
        assertDiagnosis(
                Diagnosis.Kind.UNSTABLE,
                "S and can never leave",
                model(EXP, "", "exp(rate=9)", "<link from='S' to='S'/>"));
    }

    @Test
    void aNodeThatNothingReachesIsEmptyAndHasNoWait() {
        ModelFile model = model(
                EXP,
                "",
                "exp(rate=2)",
                LEAVES + "<station name='U'><server service='exp(rate=1)'/></station><link from='U' to='Out'/>");
        assertTrue(model.warnings().get(0).message().contains("no job ever reaches station 'U'"));
        PointResult point = run(model, Options.builder().precision(0.1));
        assertEquals(0, estimate(point, "U", Measure.UTILIZATION).high());
        assertEquals(Double.NaN, estimate(point, "U", Measure.WAITING_TIME).mean());
    }

    @Test
    void aLoadOfExactlyOneIsUnstableUnlessNothingVaries() {
        assertDiagnosis(
                Diagnosis.Kind.UNSTABLE, "load on S is 1,", model("exp(rate=0.1 + 0.2)", "", "exp(rate=0.3)", LEAVES));
        PointResult clockwork = run(model("const(value=0.3)", "", "const(value=0.3)", LEAVES), Options.builder());
        assertEquals(0, estimate(clockwork, "S", Measure.WAITING_TIME).high());
        assertEquals(1, estimate(clockwork, "S", Measure.UTILIZATION).mean(), 1e-9);
    }

    /** Two servers of rate 1 with no place between them pass 2/3 of a job in a unit of time (Hunt). */
    @Test
    void blockingCanOverloadStationsWhoseLoadsAreBelowOne() {
        assertDiagnosis(Diagnosis.Kind.UNSTABLE, "jobs at S keeps growing", model("exp(rate=0.95)", "", EXP, """
                <station name='T'><queue capacity='0' whenFull='block'/><server service='exp(rate=1)'/></station>
                <sink name='Out'/><link from='S' to='T'/><link from='T' to='Out'/>"""));
    }

    @Test
    void jobsThatAlwaysComeBackPileUpWhereTheyWaitForIt() {
        assertDiagnosis(
                Diagnosis.Kind.UNSTABLE,
                "jobs at Orbit keeps growing",
                model("exp(rate=100)", "capacity='0'", EXP, LEAVES + """
                <station name='Orbit'><server count='inf' service='exp(mean=50)'/></station>
                <link from='S' to='Orbit' on='overflow'/><link from='Orbit' to='S'/>"""));
    }

    @ParameterizedTest
    @CsvSource({"1.5, A time at S has infinite variance", "2.5, A time at S has so heavy a tail"})
    void aHeavyTailIsNamed(double shape, String words) {
        ModelFile model = model(EXP, "discipline='ps'", "pareto(shape=" + shape + ", scale=0.05)", LEAVES);
        List<String> warnings = run(model, Options.builder().replications(2)).warnings();
        assertTrue(warnings.get(0).startsWith(words), warnings::toString);
    }

    @Test
    void aMicrosecondIsStillExactAfterAYearAndBeyondTheClockComesARefusal() {
        ModelFile model = model("exp(mean=1e6)", "", "const(value=1e-6)", LEAVES);
        PointResult year = run(model, Options.builder().horizon(3.2e7));
        assertEquals(1e-6, estimate(year, "S", Measure.RESPONSE_TIME).mean(), 1e-18);
        assertDiagnosis(Diagnosis.Kind.LIMIT, "The clock cannot pass", model);
        PointResult endless =
                run(model(EXP, "", "exp(rate=2)", LEAVES), Options.builder().horizon(1e300));
        assertEquals(Diagnosis.Kind.LIMIT, endless.diagnosis().orElseThrow().kind());
    }

    /** The chain shares no code with the engine. A right engine fails each model once in 1,000 seeds. */
    @ParameterizedTest
    @ValueSource(strings = {"whenFull='drop'", "whenFull='block'", "patience='exp(rate=1)'"})
    void preemptionBeforeABlockingStationAgreesWithTheChain(String rule) {
        ModelFile model = Models.parse("""
                <class name='H'/><class name='L' priority='2'/>
                <source name='A' class='H' interarrival='exp(rate=0.7)'/><link from='A' to='S'/>
                <source name='B' class='L' interarrival='exp(rate=0.7)'/><link from='B' to='S'/>
                <station name='S'><queue capacity='2' discipline='priority' preemption='resume' %s/>
                  <server service='erlang(k=2, mean=0.6)'/></station><link from='S' to='T'/>
                <station name='T'><queue capacity='0' whenFull='block'/><server service='exp(mean=0.6)'/></station>
                <sink name='Out'/><link from='T' to='Out'/>""".formatted(rule));
        List<StudyResult> results =
                Models.verify(model, Options.builder().tolerance(0.05).budget(Duration.ofHours(1)));
        assertEquals("", Models.objections(results));
        assertTrue(Models.checks(results)
                        .filter(check -> check.against() == Check.Against.THEORY)
                        .count()
                > 40);
    }

    @Test
    void whatTellsOfOneInstantDoesNotHoldARunToItsPrecision() {
        PointResult point =
                run(Models.desk(""), Options.builder().horizon(20_000).precision(0.1));
        assertEquals(20, point.effort().orElseThrow().replications());
        assertTrue(estimate(point, "Desk", Measure.UNFINISHED).imprecise());
    }
}
