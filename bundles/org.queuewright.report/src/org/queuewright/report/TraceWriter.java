package org.queuewright.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.queuewright.core.result.Recorder;
import org.queuewright.core.result.Transition;
import org.queuewright.core.result.Visit;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Region;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.report.internal.Digits;
import org.queuewright.report.internal.Rows;
import org.queuewright.report.internal.Wording;

/** Transitions in words, as lines of text or as rows. */
public final class TraceWriter implements PathWriter {
    /** How much a trace tells, from least to most. */
    public enum Level {
        /** Jobs that enter the network, finish or are lost. */
        JOBS,
        /** Every step of every job. */
        STEPS,
        /** Every step, with the state of its node after it. */
        STATES
    }

    private static final Set<Transition.Kind> OF_NETWORK = EnumSet.of(
            Transition.Kind.CREATED, Transition.Kind.FINISHED, Transition.Kind.DROPPED, Transition.Kind.ABANDONED);
    private static final int TIME_WIDTH = 12;

    private final Level level;
    private final Writer out;
    private final Optional<Rows> rows;

    public TraceWriter(Level level, Format format, Writer out) throws IOException {
        this.level = level;
        this.out = out;
        rows = format == Format.TABLE
                ? Optional.empty()
                : Optional.of(format.rows(
                        out, "trace", "point", "replication", "time", "event", "node", "job", "class", "text"));
    }

    @Override
    public Recorder recorder(Scenario scenario, int point, int replication) {
        Set<String> holding = scenario.nodes().stream()
                .filter(node -> node instanceof Station
                        || node instanceof SqnNode
                        || node instanceof Join
                        || node instanceof Region)
                .map(Node::name)
                .collect(Collectors.toSet());
        line("Point " + point + ", replication " + replication);
        return new Recorder() {
            @Override
            public void transition(Transition step) {
                if (level != Level.JOBS || OF_NETWORK.contains(step.kind())) {
                    // A job that has just completed counts as blocked until the next step tells whether it is.
                    boolean withState = level == Level.STATES
                            && holding.contains(step.node())
                            && step.kind() != Transition.Kind.COMPLETED;
                    write(point, replication, step, words(step) + (withState ? state(step) : ""));
                }
            }

            @Override
            public void visit(Visit visit) {}

            @Override
            public void end(double time) {
                line(clock(time) + "the replication ends");
            }
        };
    }

    @Override
    public void finish() throws IOException {
        if (rows.isPresent()) {
            rows.get().finish();
        }
        out.flush();
    }

    private void write(int point, int replication, Transition step, String words) {
        if (rows.isEmpty()) {
            line(clock(step.time()) + words);
            return;
        }
        try {
            Rows row = rows.get().number(point).number(replication).number(step.time());
            row.text(Wording.lowerCase(step.kind())).text(step.node()).number(step.job());
            row.text(step.jobClass()).text(words).endRow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void line(String text) {
        try {
            if (rows.isEmpty()) {
                out.write(text + "\n");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String clock(double time) {
        String text = time > 0 && time < 1e-3
                ? Digits.significant(time, 4)
                : BigDecimal.valueOf(time).setScale(6, RoundingMode.HALF_UP).toPlainString();
        return " ".repeat(Math.max(0, TIME_WIDTH - text.length())) + text + "  ";
    }

    private static String words(Transition step) {
        String deed =
                switch (step.kind()) {
                    case CREATED -> "is created at";
                    case ADMITTED -> "enters";
                    case DROPPED -> "is dropped at";
                    case OVERFLOWED -> "overflows from";
                    case STARTED -> "starts service at";
                    case PREEMPTED -> "is preempted at";
                    case COMPLETED -> "completes service at";
                    case BLOCKED -> "is blocked at";
                    case DEPARTED -> "leaves";
                    case ABANDONED -> "gives up at";
                    case FINISHED -> "finishes at";
                };
        String jobClass = step.jobClass().isEmpty() ? "" : " (" + step.jobClass() + ")";
        return "job " + step.job() + jobClass + " " + deed + " " + step.node();
    }

    private static String state(Transition step) {
        return ": " + step.waiting() + " waiting, " + step.serving() + " in service"
                + (step.blocked() > 0 ? ", " + step.blocked() + " blocked" : "")
                + (step.bins().isEmpty() ? "" : ", bins " + step.bins());
    }
}
