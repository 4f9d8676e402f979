package org.queuewright.ide.internal.runs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.queuewright.core.result.Optimization;
import org.queuewright.core.result.StudyResult;
import org.queuewright.report.Verification;
import org.queuewright.study.Options;
import org.queuewright.study.Study;

/**
 * One press of Run, Solve, Verify or Optimize, as far as it has come. Progress makes a new value with the same number.
 *
 * @param number from 1, in the order of starting
 * @param target the model's file, or a folder that is verified
 * @param progress a guess at the share that is done, from 0 to 1
 * @param parts one for each model and experiment; only a verification has several, and a run just begun has none
 * @param optimization of a search that has ended
 * @param verification of a verification that has ended
 */
public record Run(
        int number,
        Kind kind,
        Path target,
        Options options,
        State state,
        double progress,
        List<Part> parts,
        Optional<Optimization> optimization,
        Optional<Verification> verification) {
    public Run {
        parts = List.copyOf(parts);
    }

    /** What was asked. */
    public enum Kind {
        RUN("Run"),
        SOLVE("Solve"),
        VERIFY("Verify"),
        OPTIMIZE("Optimize");

        private final String verb;

        Kind(String verb) {
            this.verb = verb;
        }

        public String verb() {
            return verb;
        }
    }

    /** How far it came. */
    public enum State {
        /** Its results are the estimates so far, and cannot be replayed yet. */
        RUNNING,
        DONE,
        /** It was cancelled, and has the results up to then. */
        PARTIAL
    }

    /**
     * The results of one experiment of one model.
     *
     * @param study on a copy of the model that no edit reaches; it gives scenarios, replays and plots of the result
     * @param content what the model said when it ran
     */
    public record Part(Study study, Content content, StudyResult result) {
        public Path file() {
            return study.model().path();
        }
    }

    public static Run begun(int number, Kind kind, Path target, Options options) {
        return new Run(number, kind, target, options, State.RUNNING, 0, List.of(), Optional.empty(), Optional.empty());
    }

    public Run advanced(double share, List<Part> soFar) {
        return new Run(number, kind, target, options, state, share, soFar, optimization, verification);
    }

    public Run with(State newState, List<Part> newParts) {
        return new Run(number, kind, target, options, newState, 1, newParts, optimization, verification);
    }

    public Run with(Optimization found) {
        return new Run(number, kind, target, options, state, progress, parts, Optional.of(found), verification);
    }

    public Run with(Verification found) {
        return new Run(number, kind, target, options, state, progress, parts, optimization, Optional.of(found));
    }
}
