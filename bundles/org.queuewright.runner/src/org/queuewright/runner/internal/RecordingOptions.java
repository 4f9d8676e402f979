package org.queuewright.runner.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.queuewright.report.Format;
import org.queuewright.report.HistoryWriter;
import org.queuewright.report.JobsWriter;
import org.queuewright.report.PathWriter;
import org.queuewright.report.TraceWriter;
import picocli.CommandLine.Option;

/** The options that record what happens in the replications. */
final class RecordingOptions {
    @Option(
            names = "--jobs",
            paramLabel = "FILE",
            description = "Write a row for each visit of a job to a node, as JSON for a .json file, else as CSV.")
    Path jobs;

    @Option(
            names = "--history",
            paramLabel = "FILE",
            description = "Write a row for each change of a node's state (each slot in slotted time), likewise.")
    Path history;

    @Option(
            names = "--trace",
            paramLabel = "LEVEL",
            description = "Tell on stderr what happens. 1 or jobs: jobs that come and go; 2 or steps: every step;"
                    + " 3 or states: with the node's state.")
    TraceWriter.Level trace;

    @Option(
            names = "--trace-file",
            paramLabel = "FILE",
            description = "Write the trace to a file instead: .csv, .json, or else text. Default level: steps.")
    Path traceFile;

    boolean any() {
        return jobs != null || history != null || trace != null || traceFile != null;
    }

    Recording open(Outputs outputs, Terminal terminal) throws IOException {
        List<PathWriter> writers = new ArrayList<>();
        if (jobs != null) {
            writers.add(new JobsWriter(Format.of(jobs), outputs.open(jobs)));
        }
        if (history != null) {
            writers.add(new HistoryWriter(Format.of(history), outputs.open(history)));
        }
        if (traceFile != null) {
            TraceWriter.Level level = trace == null ? TraceWriter.Level.STEPS : trace;
            writers.add(new TraceWriter(level, Format.of(traceFile), outputs.open(traceFile)));
        } else if (trace != null) {
            writers.add(new TraceWriter(trace, Format.TABLE, terminal.err()));
        }
        return new Recording(writers, terminal, traceFile != null || trace == null);
    }
}
