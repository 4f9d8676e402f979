package org.queuewright.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.study.Models.first;
import static org.queuewright.study.Models.run;

import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.queuewright.core.result.Effort;
import org.queuewright.core.result.StudyResult;
import org.queuewright.model.InvalidModelException;
import org.queuewright.model.ModelFile;

class OptionsTest {
    private final ModelFile model = Models.desk("""
            <experiment name="grid" horizon="20 * L" replications="3" seed="7" confidence="0.9">
              <sweep parameter="S" values="1..2"/>
              <sweep parameter="Q" values="4, 5"/>
            </experiment>
            <experiment name="steady" precision="0.001"/>
            """);

    @Test
    void theFirstExperimentIsTheDefaultAndItsLastSweepVariesFastest() {
        StudyResult result = run(model, Options.builder());
        assertEquals(List.of("S", "Q"), result.swept());
        assertEquals(List.of(1.0, 1.0, 2.0, 2.0), values(result, "S"));
        assertEquals(List.of(4.0, 5.0, 4.0, 5.0), values(result, "Q"));
        assertEquals(7, result.seed());
        assertEquals(0.9, result.confidence());
        assertEquals(10, first(result).effort().orElseThrow().end());
    }

    @Test
    void settingsFollowTheParametersThatTheyUse() {
        StudyResult result = run(model, Options.builder().set("L", 0.25));
        assertEquals(5, first(result).effort().orElseThrow().end());
    }

    @Test
    void optionsOverrideTheExperiment() {
        StudyResult result = run(
                model,
                Options.builder()
                        .set("S", 3)
                        .sweep("Q", List.of(9.0))
                        .horizon(8)
                        .warmup(2)
                        .seed(1));
        Effort effort = first(result).effort().orElseThrow();
        assertEquals(List.of("Q"), result.swept());
        assertEquals(List.of(3.0), values(result, "S"));
        assertEquals(new Effort(effort.engine(), 3, effort.completions(), 2, 8, false), effort);
        assertEquals(1, result.seed());
    }

    @Test
    void aNumberOfReplicationsReplacesTheExperimentsPrecision() {
        Options.Builder options = Options.builder().experiment("steady").replications(40);
        assertEquals(40, first(run(model, options)).effort().orElseThrow().replications());
        assertEquals(
                40,
                first(run(model, options.precision(0.5))).effort().orElseThrow().replications());
    }

    @Test
    void badOptionsNameTheirCause() {
        assertRefused("horizon", options -> options.horizon(Double.NaN));
        assertRefused("0.95 for 95%", options -> options.confidence(95));
        assertRefused("replications", options -> options.replications(0));
        assertRefused("threads", options -> options.threads(0));
        assertRefused("budget", options -> options.budget(Duration.ZERO));
        assertRefused("twice", options -> options.set("S", 1).sweep("S", List.of(2.0)));
        assertRefused("it has L, M, S, Q", options -> options.set("s", 1));
        assertRefused("it has grid, steady", options -> options.experiment("other"));
        assertRefused("needs a horizon", options -> options.experiment("steady").warmup(5));
        assertRefused("before the horizon (10)", options -> options.warmup(15));
    }

    @Test
    void aWrongPointIsRefusedBeforeAnyIsSimulated() {
        Study study = new Study(
                model, Options.builder().sweep("L", List.of(1.0, -1.0)).build());
        assertThrows(
                InvalidModelException.class,
                () -> study.run(new Monitor() {
                    @Override
                    public void progress(Progress progress) {
                        throw new AssertionError("simulated");
                    }
                }));
    }

    private void assertRefused(String cause, UnaryOperator<Options.Builder> options) {
        String message = assertThrows(InvalidOptionException.class, () -> run(model, options.apply(Options.builder())))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static List<Double> values(StudyResult result, String parameter) {
        return result.points().stream()
                .map(point -> point.parameters().get(parameter))
                .toList();
    }
}
