package org.queuewright.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.queuewright.core.result.Recorder;
import org.queuewright.core.result.StateHistory;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.report.internal.Rows;

/** A row for each change of a node's state that lasts; in slotted time, the state of every node after each slot. */
public final class HistoryWriter implements PathWriter {
    private final Rows rows;

    public HistoryWriter(Format format, Writer out) throws IOException {
        rows = format.rows(
                out,
                "history",
                "point",
                "replication",
                "time",
                "node",
                "class",
                "waiting",
                "serving",
                "blocked",
                "present",
                "bins");
    }

    @Override
    public Recorder recorder(Scenario scenario, int point, int replication) {
        return new StateHistory(scenario, state -> {
            try {
                rows.number(point).number(replication).number(state.time());
                rows.text(state.node()).text(state.jobClass());
                rows.number(state.waiting()).number(state.serving()).number(state.blocked());
                rows.number(state.present()).counts(state.bins()).endRow();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    @Override
    public void finish() throws IOException {
        rows.finish();
    }
}
