package org.queuewright.runner.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.queuewright.core.result.Effort;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Recorder;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.result.Transition;
import org.queuewright.core.result.Visit;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.report.PathWriter;
import org.queuewright.study.Progress;
import org.queuewright.study.Study;

/**
 * Replays the replications of a run into the writers that were asked for. Replaying keeps the run itself parallel and
 * the rows in order.
 *
 * @param showsProgress false when a trace has the terminal
 */
record Recording(List<PathWriter> writers, Terminal terminal, boolean showsProgress) {
    /** Returns false if the user stopped it. */
    boolean write(Study study, StudyResult result) throws IOException {
        if (writers.isEmpty()) {
            return true;
        }
        if (result.points().stream().flatMap(point -> point.effort().stream()).anyMatch(Effort::steadyState)) {
            terminal.tell("qw: A steady-state run is long, so one replication of each point is recorded, warm-up"
                    + " included. With --horizon all are.");
        }
        boolean whole;
        try (ProgressBar bar = new ProgressBar(terminal, "recording ")) {
            for (int point = 0; point < result.points().size(); point++) {
                replay(study, result, point, bar);
            }
            whole = !bar.cancelled();
        }
        for (PathWriter writer : writers) {
            writer.finish();
        }
        return whole;
    }

    private void replay(Study study, StudyResult result, int index, ProgressBar bar) {
        PointResult point = result.points().get(index);
        if (point.effort().isEmpty()) {
            return;
        }
        Effort effort = point.effort().get();
        // Of a steady-state run that halted, the replication worth seeing is the last, in which it did.
        int first = effort.steadyState() && point.diagnosis().isPresent() ? Math.max(0, effort.replications() - 1) : 0;
        int end = Math.min(effort.replications(), effort.steadyState() ? first + 1 : Integer.MAX_VALUE);
        Scenario scenario = study.scenario(result, index);
        for (int replication = first; replication < end && !bar.cancelled(); replication++) {
            if (showsProgress) {
                double fraction = (double) (replication - first) / (end - first);
                bar.progress(new Progress(result, index, result.points().size(), fraction, point));
            }
            List<Recorder> recorders = new ArrayList<>();
            for (PathWriter writer : writers) {
                recorders.add(writer.recorder(scenario, index + 1, replication + 1));
            }
            study.replay(result, index, replication, new AllOf(recorders), bar);
        }
    }

    private record AllOf(List<Recorder> recorders) implements Recorder {
        @Override
        public void transition(Transition transition) {
            recorders.forEach(recorder -> recorder.transition(transition));
        }

        @Override
        public void visit(Visit visit) {
            recorders.forEach(recorder -> recorder.visit(visit));
        }

        @Override
        public void end(double time) {
            recorders.forEach(recorder -> recorder.end(time));
        }
    }
}
