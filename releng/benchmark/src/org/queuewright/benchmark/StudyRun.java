package org.queuewright.benchmark;

import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.study.EngineChoice;
import org.queuewright.study.Monitor;
import org.queuewright.study.Options;
import org.queuewright.study.Study;

/** A whole run as users get it: binding, theory, replications and intervals, with all the default measures. */
record StudyRun(Workload workload, String engine, int threads, int horizonRuns) implements Contestant {

    @Override
    public Lap lap(int number) {
        Options.Builder options = Options.builder().seed(number).threads(threads);
        if (engine.equals("markov")) {
            options.engine(EngineChoice.MARKOV)
                    .replications(
                            switch (workload.name()) {
                                case "W1" -> 1000;
                                case "W2" -> 5000;
                                case "W3" -> 100;
                                default -> 2;
                            });
        } else {
            // With a horizon, since a steady-state run of W4 would take a minute for each lap.
            double horizon = SingleModelLoops.lapTime(workload) / 2;
            options.engine(EngineChoice.EVENT)
                    .replications(horizonRuns)
                    .horizon(horizon)
                    .warmup(horizon / 4);
        }
        PointResult point = new Study(workload.model(), options.build())
                .run(Monitor.NONE)
                .points()
                .get(0);
        MeasureResult answer = point.measures().stream()
                .filter(result -> result.key().equals(workload.answer()))
                .findFirst()
                .orElseThrow();
        return new Lap(
                point.effort().orElseThrow().completions(),
                answer.estimate().orElseThrow().mean());
    }
}
