package org.queuewright.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.result.Verdict;
import org.queuewright.report.Style;
import org.queuewright.report.Verification;

/** A verification for people: a line for each model and experiment, and details of what did not pass. */
public final class VerificationText {
    private static final int MOST_DETAILS = 20;

    private final Style style;
    private final StringBuilder text = new StringBuilder();

    private VerificationText(Style style) {
        this.style = style;
    }

    /** The whole report. */
    public static String of(Verification verification, Style style) {
        VerificationText report = new VerificationText(style);
        report.overview(verification);
        verification.results().forEach(result -> report.text.append(EstimatesText.of(result, style)));
        verification.results().forEach(report::details);
        report.summary(verification);
        return report.text.toString();
    }

    private void overview(Verification verification) {
        String folder = sharedFolder(verification);
        List<List<String>> rows = new ArrayList<>();
        for (StudyResult result : verification.results()) {
            Tally tally = Tally.of(List.of(result));
            rows.add(List.of(
                    styled(tally.verdict(result), tally.word(result)),
                    result.model().substring(folder.length()),
                    result.experiment().orElse(""),
                    number(tally.passed()),
                    number(tally.failed()),
                    number(tally.undecided()),
                    number(tally.unchecked())));
        }
        for (Verification.Rejected rejected : verification.rejected()) {
            rows.add(List.of(style.bad("bad file"), rejected.model().substring(folder.length()), "", "", "", "", ""));
        }
        List<String> headings = List.of(
                "verdict",
                folder.isEmpty() ? "model" : "model in " + folder,
                "experiment",
                "pass",
                "fail",
                "undecided",
                "unchecked");
        List<Column> columns = new ArrayList<>();
        for (String heading : headings) {
            int index = columns.size();
            List<String> cells = rows.stream().map(row -> row.get(index)).toList();
            Column column = index < 3 ? Column.left(cells) : Column.decimal(cells);
            columns.add(column.under(List.of(column.width() > 0 ? style.strong(heading) : ""), index >= 3));
        }
        text.append(Column.join("  ", columns).text());
    }

    /** The folder that all models are in, with its separator, which is said once to keep the lines short. */
    private static String sharedFolder(Verification verification) {
        List<String> models = Stream.concat(
                        verification.results().stream().map(StudyResult::model),
                        verification.rejected().stream().map(Verification.Rejected::model))
                .distinct()
                .toList();
        String shared = models.size() > 1 ? models.get(0) : "";
        for (String model : models) {
            while (!shared.isEmpty()
                    && !(model.startsWith(shared) && (shared.endsWith("/") || shared.endsWith("\\")))) {
                shared = shared.substring(0, shared.length() - 1);
            }
        }
        return shared;
    }

    private void details(StudyResult result) {
        List<String> failed = new ArrayList<>();
        List<String> open = new ArrayList<>();
        for (PointResult point : result.points()) {
            String where = result.swept().isEmpty() ? "" : " at " + Wording.parameters(point, result.swept());
            point.diagnosis()
                    .ifPresent(diagnosis -> open.add(
                            Text.wrap("  ", "    ", style.doubtful("no answer") + where + ": " + diagnosis.message())));
            failed.addAll(details(point, Verdict.FAIL, where));
            open.addAll(details(point, Verdict.UNDECIDED, where));
        }
        int all = failed.size() + open.size();
        if (all > 0) {
            String experiment =
                    result.experiment().map(name -> ", experiment " + name).orElse("");
            text.append('\n').append(style.strong(result.model() + experiment));
            text.append(", seed ").append(result.seed()).append('\n');
            Stream.concat(failed.stream(), open.stream()).limit(MOST_DETAILS).forEach(text::append);
        }
        if (all > MOST_DETAILS) {
            text.append("  and ").append(all - MOST_DETAILS).append(" more, which the formats csv and json list\n");
        }
    }

    /** Says each reason once, however many measures share it. */
    private List<String> details(PointResult point, Verdict verdict, String where) {
        Map<String, List<MeasureKey>> byReason = new LinkedHashMap<>();
        point.measures()
                .forEach(figure -> figure.checks().stream()
                        .filter(check -> check.verdict() == verdict)
                        .forEach(check -> byReason.computeIfAbsent(check.reason(), absent -> new ArrayList<>())
                                .add(figure.key())));
        List<String> details = new ArrayList<>();
        byReason.forEach((reason, keys) -> {
            String more = keys.size() == 2 ? " and " + keys.get(1) : " and " + (keys.size() - 1) + " more";
            details.add(Text.wrap(
                            "  ",
                            "    ",
                            styled(verdict, verdict.key()) + ": " + keys.get(0) + (keys.size() > 1 ? more : "") + where)
                    + Text.wrap("    ", "    ", reason));
        });
        return details;
    }

    private void summary(Verification verification) {
        Tally tally = Tally.of(verification.results());
        long models = verification.results().stream()
                .map(StudyResult::model)
                .distinct()
                .count();
        String line = Digits.count(models, "model") + ": " + Digits.count(tally.passed(), "measure") + " passed, "
                + number(tally.failed()) + " failed, " + number(tally.undecided()) + " undecided, "
                + number(tally.unchecked()) + " unchecked.";
        if (tally.unanswered() > 0) {
            line += " No answer at " + Digits.count(tally.unanswered(), "point") + ".";
        }
        if (!verification.rejected().isEmpty()) {
            line += " " + Digits.count(verification.rejected().size(), "bad file") + ".";
        }
        text.append('\n').append(Text.wrap("", "", line));
        if (!tally.checks().isEmpty()) {
            text.append(Text.wrap(
                    "",
                    "",
                    tally.checks().entrySet().stream()
                            .map(kind -> number(kind.getValue()) + " against " + Wording.phrase(kind.getKey()))
                            .collect(Collectors.joining(", ", "Checks: ", "."))));
        }
        if (tally.unchecked() > 0) {
            note(
                    "A measure is unchecked when no exact theory, <expect> or baseline applies to it, even if it obeys the laws.");
        }
        List<String> missing = verification.missingBaselines();
        if (!missing.isEmpty() && (tally.unchecked() > 0 || missing.size() < models)) {
            note("There is no baseline " + missing.get(0)
                    + (missing.size() > 1 ? ", nor one for " + Digits.count(missing.size() - 1, "other model") : "")
                    + "; --update-baseline stores one.");
        }
    }

    private void note(String words) {
        Text.wrap("", "", words)
                .lines()
                .forEach(line -> text.append(style.faint(line)).append('\n'));
    }

    private String styled(Verdict verdict, String word) {
        return switch (verdict) {
            case PASS -> style.good(word);
            case FAIL -> style.bad(word);
            case UNDECIDED -> style.doubtful(word);
            case UNCHECKED -> style.faint(word);
        };
    }

    private static String number(long count) {
        return Digits.significant(count, 1);
    }
}
