package org.queuewright.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.measure.MeasureRequest;
import org.queuewright.core.plot.Convergence;
import org.queuewright.core.plot.Histogram;
import org.queuewright.core.plot.PlotData;
import org.queuewright.core.plot.PointDetail;
import org.queuewright.core.plot.Replay;
import org.queuewright.core.plot.StepPath;
import org.queuewright.core.result.Effort;
import org.queuewright.core.result.Estimate;
import org.queuewright.core.result.StudyResult;
import org.queuewright.model.ModelFile;

/** Plots are made from recorded paths, and measures from the engine's own tallies. They must agree. */
class PlotDataTest {
    private static final MeasureKey PRESENT = MeasureKey.of("Desk", Measure.NUMBER_PRESENT);
    private static final MeasureKey STATES = MeasureKey.of("Desk", Measure.STATE_PROBABILITY);
    private static final MeasureKey WAITS = MeasureKey.of("Desk", Measure.WAITING_TIME);

    @Test
    void histogramsAndConvergenceEndAtTheMeasures() {
        PlotData data = run(
                Models.desk(""),
                Options.builder()
                        .set("Q", 3)
                        .horizon(300)
                        .warmup(37.5)
                        .replications(12)
                        .measures(MeasureRequest.parse("stateProbability(0..4)")));
        PointDetail detail = data.details().get(0);
        List<Histogram.Bar> bars = detail.histograms().get(STATES).bars();
        assertEquals(5, bars.size());
        for (int state = 0; state < bars.size(); state++) {
            Estimate estimate = estimate(data, STATES.at(state));
            assertEquals(estimate.mean(), bars.get(state).share(), 1e-9);
            assertEquals(estimate.high(), bars.get(state).high(), 1e-7);
            // M/M/1/4 at load 1/2.
            assertEquals(Math.pow(0.5, state) * 16 / 31, bars.get(state).exact(), 1e-12);
        }
        List<Convergence.Moment> moments =
                detail.replay().orElseThrow().convergence().get(0).moments();
        Convergence.Moment last = moments.get(moments.size() - 1);
        assertEquals(300, last.time());
        assertEquals(estimate(data, PRESENT).mean(), last.running().mean(), 1e-9);
        assertEquals(estimate(data, PRESENT).low(), last.running().low(), 1e-7);
        moments.forEach(moment -> assertEquals(
                moment.time() <= 37.5, Double.isNaN(moment.running().mean())));
    }

    @Test
    void waitsFallInTheBarsThatTheServiceLevelsSay() {
        PlotData data = run(
                Models.desk(""),
                Options.builder()
                        .horizon(2000)
                        .replications(1)
                        .measures(MeasureRequest.parse("waitAtMost(0), waitAtMost(2)")));
        Histogram waits = data.details().get(0).histograms().get(WAITS);
        MeasureKey atMost = MeasureKey.of("Desk", Measure.WAIT_AT_MOST);
        assertEquals(estimate(data, atMost.at(0)).mean(), waits.atZero(), 1e-9);
        double upToTwo = waits.bars().stream()
                .limit(Math.round(2 / waits.width()))
                .mapToDouble(Histogram.Bar::share)
                .sum();
        assertEquals(estimate(data, atMost.at(2)).mean(), waits.atZero() + upToTwo, 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "post-office, opening",
        "priority-desks-slotted-preemptive, slots",
        "priority-desks-restart, day",
        "assembly-line-blocking, shift",
        "assembly-line-random, shift"
    })
    void everyPathHasTheMeanOfItsMeasure(String example, String experiment) {
        PlotData data = run(
                ModelFile.load(Path.of("../../examples", example + ".qnet")),
                Options.builder().experiment(experiment).warmup(20).replications(1));
        Replay replay = data.details().get(0).replay().orElseThrow();
        Set<Measure> means = EnumSet.of(Measure.NUMBER_WAITING, Measure.NUMBER_PRESENT, Measure.ACTIVITY);
        List<MeasureKey> keys = replay.paths().keySet().stream()
                .filter(key -> means.contains(key.measure()) && key.at().isEmpty())
                .toList();
        assertTrue(keys.size() >= 5);
        keys.forEach(key ->
                assertEquals(estimate(data, key).mean(), replay.paths().get(key).mean(), 1e-9, key.toString()));
        Convergence convergence = replay.convergence().get(0);
        assertEquals(
                estimate(data, convergence.key()).mean(),
                convergence
                        .moments()
                        .get(convergence.moments().size() - 1)
                        .running()
                        .mean(),
                1e-9);
    }

    @Test
    void aThinnedPathKeepsTheLongestQueueAndItsTime() {
        PlotData data = run(
                Models.desk(""), Options.builder().set("L", 0.9).horizon(50_000).replications(1));
        Replay replay = data.details().get(0).replay().orElseThrow();
        StepPath queue = replay.paths().get(MeasureKey.of("Desk", Measure.NUMBER_WAITING));
        assertTrue(queue.thinned() && queue.steps().size() < 3100);
        assertEquals(
                estimate(data, MeasureKey.of("Desk", Measure.MAX_WAITING)).mean(),
                queue.peak().value());
        assertEquals(
                estimate(data, MeasureKey.of("Desk", Measure.MAX_WAITING_AT)).mean(),
                queue.peak().time(),
                1e-6);
        assertEquals(2000, replay.visits().rows().size());
        assertEquals(
                estimate(data, MeasureKey.of("Desk", Measure.OFFERED)).mean(),
                replay.visits().total());
    }

    @Test
    void aRunOfTheMarkovEngineGetsPathsOfTheirOwn() {
        PlotData data = run(
                Models.desk(""), Options.builder().engine(EngineChoice.MARKOV).replications(2));
        Replay replay = data.details().get(0).replay().orElseThrow();
        Effort effort = data.result().points().get(0).effort().orElseThrow();
        assertTrue(replay.afresh());
        assertEquals(effort.warmup(), replay.warmup());
        assertEquals(effort.end(), replay.end());
    }

    @Test
    void aDeadlockHasItsPathAndNoStatistics() {
        PlotData data = run(
                Models.reference("assembly-line-deadlock"), Options.builder().horizon(1e6));
        PointDetail detail = data.details().get(0);
        assertEquals(
                data.result().points().get(0).diagnosis().orElseThrow().time().orElseThrow(),
                detail.replay().orElseThrow().end(),
                1e-9);
        assertEquals(Map.of(), detail.histograms());
    }

    @Test
    void aSweepIsFollowedAtTheValueOfTheFileUnlessCancelled() {
        Study study = new Study(
                Models.desk(""),
                Options.builder()
                        .sweep("M", List.of(4.0, 3.0, 1.0, 2.0))
                        .horizon(10)
                        .build());
        StudyResult result = study.run(Monitor.NONE);
        assertEquals(
                List.of(2),
                study.plotData(result, Monitor.NONE).details().stream()
                        .map(PointDetail::point)
                        .toList());
        Monitor cancelled = new Monitor() {
            @Override
            public boolean cancelled() {
                return true;
            }
        };
        assertEquals(List.of(), study.plotData(result, cancelled).details());
    }

    private static PlotData run(ModelFile model, Options.Builder options) {
        Study study = new Study(model, options.build());
        return study.plotData(study.run(Monitor.NONE), Monitor.NONE);
    }

    private static Estimate estimate(PlotData data, MeasureKey key) {
        return Models.find(Models.first(data.result()), key).estimate().orElseThrow();
    }
}
