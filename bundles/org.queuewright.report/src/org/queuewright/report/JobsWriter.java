package org.queuewright.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.queuewright.core.result.Recorder;
import org.queuewright.core.result.Transition;
import org.queuewright.core.result.Visit;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.report.internal.Rows;
import org.queuewright.report.internal.Wording;

/** A row for each visit of a job to a node, in the order in which the visits end. */
public final class JobsWriter implements PathWriter {
    private final Rows rows;

    public JobsWriter(Format format, Writer out) throws IOException {
        rows = format.rows(
                out,
                "jobs",
                "point",
                "replication",
                "job",
                "class",
                "node",
                "arrival",
                "start",
                "end",
                "waitingTime",
                "responseTime",
                "outcome");
    }

    @Override
    public Recorder recorder(Scenario scenario, int point, int replication) {
        return new Recorder() {
            @Override
            public void transition(Transition transition) {}

            @Override
            public void visit(Visit visit) {
                try {
                    rows.number(point).number(replication).number(visit.job());
                    write(visit);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }

            @Override
            public void end(double time) {}
        };
    }

    @Override
    public void finish() throws IOException {
        rows.finish();
    }

    /** Only the visits that count towards the mean times have times, so that a column's mean is the measure. */
    private void write(Visit visit) throws IOException {
        boolean timed = visit.outcome() == Visit.Outcome.SERVED || visit.outcome() == Visit.Outcome.ABANDONED;
        rows.text(visit.jobClass()).text(visit.node());
        rows.number(visit.arrival()).number(visit.start().orElse(Double.NaN));
        rows.number(visit.outcome() == Visit.Outcome.UNFINISHED ? Double.NaN : visit.end());
        rows.number(timed ? visit.waited() : Double.NaN).number(timed ? visit.end() - visit.arrival() : Double.NaN);
        rows.text(Wording.lowerCase(visit.outcome())).endRow();
    }
}
