package org.queuewright.ide.internal.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.Optimization;
import org.queuewright.core.result.StudyResult;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.ide.internal.runs.Runs;
import org.queuewright.report.Notice;
import org.queuewright.report.Style;
import org.queuewright.report.Verification;
import org.queuewright.report.internal.Digits;
import org.queuewright.report.internal.OptimizationText;
import org.queuewright.report.internal.ResultText;
import org.queuewright.report.internal.Tally;
import org.queuewright.study.Outcome;

/** What a run amounts to, in a line, with whatever casts doubt on it first. */
record Headline(Severity severity, String text) {
    static final Headline NONE =
            new Headline(Severity.NONE, "Open a model and press F5 to run it, F6 to solve it, or F7 to verify it.");

    /** From best to worst. */
    enum Severity {
        NONE,
        DOUBT,
        FAULT
    }

    static Headline of(Run run) {
        List<Headline> parts = new ArrayList<>();
        if (run.parts().stream().anyMatch(Runs.shared()::stale)) {
            parts.add(new Headline(Severity.DOUBT, "Stale: the model has changed since."));
        }
        if (run.state() == Run.State.RUNNING) {
            boolean any = results(run).stream()
                    .flatMap(result -> result.points().stream())
                    .anyMatch(point -> !point.measures().isEmpty());
            parts.add(new Headline(
                    Severity.NONE,
                    "Running, about " + (int) (100 * run.progress()) + "% done. "
                            + (any ? "These are the estimates so far." : "There are no estimates yet.")));
        } else {
            if (run.state() == Run.State.PARTIAL) {
                parts.add(new Headline(Severity.DOUBT, "Partial: stopped before its end."));
            }
            run.verification().map(Headline::of).ifPresent(parts::add);
            run.optimization().map(Headline::of).ifPresent(parts::add);
        }
        if (run.kind() == Run.Kind.RUN || run.kind() == Run.Kind.SOLVE) {
            results(run).forEach(result -> parts.addAll(of(run, result)));
        }
        return new Headline(
                parts.stream()
                        .map(Headline::severity)
                        .max(Comparator.naturalOrder())
                        .orElse(Severity.NONE),
                parts.stream().map(Headline::text).collect(Collectors.joining(" ")));
    }

    /** The warnings, the points without an answer, and the files that could not be verified. */
    static List<String> notices(Run run) {
        Stream<String> rejected = run.verification().stream()
                .flatMap(each -> each.rejected().stream())
                .map(Verification.Rejected::message);
        // Values without a steady state are to be expected in a search.
        Stream<String> notices = results(run).stream()
                .flatMap(result -> Notice.of(result).stream())
                .filter(notice -> !notice.diagnosis() || run.kind() != Run.Kind.OPTIMIZE)
                .map(notice -> notice.text(Style.PLAIN));
        return Stream.concat(rejected, notices).toList();
    }

    private static List<StudyResult> results(Run run) {
        return run.parts().stream().map(Run.Part::result).toList();
    }

    private static List<Headline> of(Run run, StudyResult result) {
        List<Headline> parts = new ArrayList<>();
        List<Diagnosis> diagnoses = result.points().stream()
                .flatMap(point -> point.diagnosis().stream())
                .toList();
        if (!diagnoses.isEmpty()) {
            parts.add(
                    result.points().size() == 1
                            ? new Headline(
                                    Severity.FAULT,
                                    "No answer: " + diagnoses.get(0).message())
                            : new Headline(
                                    Severity.DOUBT,
                                    "No answer at " + diagnoses.size() + " of "
                                            + result.points().size() + " points."));
        }
        if (run.kind() == Run.Kind.RUN) {
            ResultText.effort(result)
                    .ifPresent(
                            effort -> parts.add(new Headline(Severity.NONE, effort + ". Seed " + result.seed() + ".")));
        } else if (diagnoses.isEmpty() && run.state() == Run.State.DONE) {
            boolean open =
                    result.points().stream().anyMatch(point -> !point.declined().isEmpty());
            parts.add(
                    Outcome.ofSolve(result) == Outcome.DONE
                            ? new Headline(
                                    Severity.NONE,
                                    "By theory alone." + (open ? " The details say which methods do not apply." : ""))
                            : new Headline(
                                    Severity.DOUBT,
                                    "Theory has no answer" + (result.points().size() > 1 ? " at some points" : "")
                                            + ". The details say why, and Run simulates the model."));
        }
        return parts;
    }

    private static Headline of(Verification verification) {
        Tally tally = Tally.of(verification.results());
        int rejected = verification.rejected().size();
        String counts = tally.passed() + " pass, " + tally.failed() + " fail, " + tally.undecided() + " undecided, "
                + tally.unchecked() + " unchecked"
                + (tally.unanswered() > 0 ? "; no answer at " + Digits.count(tally.unanswered(), "point") : "")
                + (rejected > 0 ? "; " + Digits.count(rejected, "bad file") : "") + ".";
        Outcome outcome = Outcome.ofVerify(verification.results());
        if (outcome == Outcome.FAILED || rejected > 0) {
            return new Headline(Severity.FAULT, "Failed: " + counts);
        }
        return outcome == Outcome.DONE && !verification.partial()
                ? new Headline(Severity.NONE, "Passed: " + counts)
                : new Headline(Severity.DOUBT, "Not decided: " + counts);
    }

    private static Headline of(Optimization search) {
        return new Headline(
                Outcome.ofOptimize(search) == Outcome.DONE ? Severity.NONE : Severity.DOUBT,
                OptimizationText.answer(search));
    }
}
