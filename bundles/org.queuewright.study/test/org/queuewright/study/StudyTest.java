package org.queuewright.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.study.Models.desk;
import static org.queuewright.study.Models.find;
import static org.queuewright.study.Models.first;
import static org.queuewright.study.Models.reference;
import static org.queuewright.study.Models.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.measure.MeasureRequest;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Recorder;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.result.Transition;
import org.queuewright.core.result.Visit;
import org.queuewright.model.ModelFile;

class StudyTest {
    private static final MeasureKey WAIT = MeasureKey.of("Desk", Measure.WAITING_TIME);

    @ParameterizedTest
    @ValueSource(strings = {"post-office", "priority-slotted", "assembly-line", "assembly-line-deadlock"})
    void resultsDoNotDependOnThreads(String name) {
        ModelFile model = reference(name);
        Options.Builder options =
                Options.builder().precision(0.1).measures(MeasureRequest.parse("responseTimePercentile(90)"));
        assertEquals(run(model, options.threads(1)), run(model, options.threads(4)));
        StudyResult finite = run(model, options.horizon(300).absolute(10).threads(1));
        assertEquals(finite, run(model, options.threads(4)));
        assertNotEquals(finite.points(), run(model, options.seed(2)).points());
    }

    @Test
    void aRunMeasuresWhatItsExperimentExpects() {
        ModelFile model = Models.desk(
                "<experiment name='e' horizon='10'><expect node='Desk' measure='waitAtMost' at='0.5' atLeast='0.8'/></experiment>");
        MeasureKey key = MeasureKey.of("Desk", Measure.WAIT_AT_MOST).at(0.5);
        assertTrue(Models.find(Models.first(Models.run(model, Options.builder())), key)
                .estimate()
                .isPresent());
    }

    @Test
    void verdictsDoNotDependOnThreads() {
        Options.Builder options = Options.builder().tolerance(0.1);
        assertEquals(Models.verify(desk(""), options.threads(1)), Models.verify(desk(""), options.threads(4)));
    }

    @Test
    void solvesWithoutSimulating() {
        StudyResult result = new Study(desk(""), Options.builder().set("L", 0.8).build()).solve();
        assertEquals(4, find(first(result), WAIT).theory().orElseThrow().value(), 1e-9);
        assertTrue(first(result).effort().isEmpty());
        assertEquals(Outcome.DONE, Outcome.ofSolve(result));
    }

    @Test
    void cancellingKeepsWhatThereIs() {
        Monitor impatient = new Monitor() {
            private boolean seen;

            @Override
            public void progress(Progress progress) {
                seen |= progress.soFar().effort().orElseThrow().replications() >= 2;
            }

            @Override
            public boolean cancelled() {
                return seen;
            }
        };
        Options options =
                Options.builder().precision(1e-6).sweep("L", List.of(0.5, 0.6)).build();
        StudyResult result = new Study(desk(""), options).run(impatient);
        assertTrue(result.cancelled());
        assertEquals(1, result.points().size());
        assertTrue(find(first(result), WAIT).estimate().orElseThrow().imprecise());
        assertEquals(Outcome.NO_ANSWER, Outcome.ofRun(result));
    }

    @Test
    void theBudgetIsSharedAndItsEndIsMarked() {
        StudyResult result = run(
                desk(""),
                Options.builder().precision(1e-6).sweep("L", List.of(0.5, 0.6)).budget(Duration.ofSeconds(1)));
        assertFalse(result.cancelled());
        for (PointResult point : result.points()) {
            assertTrue(point.warnings().get(0).contains("budget"));
            assertTrue(find(point, WAIT).estimate().orElseThrow().imprecise());
        }
    }

    @Test
    void theBudgetDoesNotCutAGivenNumberOfReplications() {
        StudyResult result =
                run(desk(""), Options.builder().horizon(1000).replications(500).budget(Duration.ofNanos(1)));
        assertEquals(500, first(result).effort().orElseThrow().replications());
    }

    @Test
    void aReplayHasTheRandomNumbersOfTheRun() {
        Study study = new Study(
                desk(""),
                Options.builder()
                        .horizon(200)
                        .replications(3)
                        .sweep("L", List.of(0.5, 0.8))
                        .build());
        StudyResult result = study.run(Monitor.NONE);
        double mean = 0;
        for (int replication = 0; replication < 3; replication++) {
            Path path = new Path();
            study.replay(result, 1, replication, path, Monitor.NONE);
            mean += path.waits.stream().mapToDouble(wait -> wait).average().orElseThrow() / 3;
            assertEquals(200, path.end);
        }
        assertEquals(find(result.points().get(1), WAIT).estimate().orElseThrow().mean(), mean, 1e-9);
    }

    @Test
    void aReplayEndsAtTheDeadlockThatWasReported() {
        Study study = new Study(reference("assembly-line-deadlock"), Options.defaults());
        StudyResult result = study.run(Monitor.NONE);
        Path path = new Path();
        study.replay(result, 0, first(result).effort().orElseThrow().replications() - 1, path, Monitor.NONE);
        assertEquals(first(result).diagnosis().orElseThrow().time().orElseThrow(), path.end);
    }

    private static final class Path implements Recorder {
        private final List<Double> waits = new ArrayList<>();
        private double end;

        @Override
        public void transition(Transition transition) {}

        @Override
        public void visit(Visit visit) {
            if (visit.outcome() == Visit.Outcome.SERVED) {
                waits.add(visit.waited());
            }
        }

        @Override
        public void end(double time) {
            end = time;
        }
    }
}
