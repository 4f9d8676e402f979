package org.queuewright.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.result.Verdict;
import org.queuewright.report.Verification;
import org.queuewright.report.internal.Digits;
import org.queuewright.report.internal.Tally;
import org.queuewright.report.internal.Wording;

/** The verdicts of a verification. */
final class Verdicts {

    private Verdicts() {}

    /** A row for each result, which links to its part of the page. */
    static Html overview(Verification verification) {
        Table table = new Table()
                .words("Verdict", "Model", "Experiment")
                .numbers("pass", "")
                .numbers("fail", "")
                .numbers("undecided", "")
                .numbers("unchecked", "");
        for (int index = 0; index < verification.results().size(); index++) {
            StudyResult result = verification.results().get(index);
            Tally tally = Tally.of(List.of(result));
            List<Html> cells = new ArrayList<>(List.of(
                    verdict(result, tally),
                    Html.of("a href=\"#part-" + index + "\"", result.model()),
                    Html.text(result.experiment().orElse(""))));
            Stream.of(tally.passed(), tally.failed(), tally.undecided(), tally.unchecked())
                    .forEach(count -> cells.add(Html.text(Digits.significant(count, 1))));
            table.row(() -> cells);
        }
        return Html.join(
                table.html(),
                Html.note(
                        "The numbers count measures. One is unchecked when no exact theory, <expect> or baseline applies to it."),
                Html.join(verification.rejected().stream()
                        .map(rejected -> Html.of("p class=\"notice bad\"", "Bad file: " + rejected.message()))
                        .toList()));
    }

    /** What did not pass is in plain view, with its reason. */
    static Html checks(StudyResult result) {
        Table open = table(result);
        Table passed = table(result);
        long passes = 0;
        for (Verdict verdict : List.of(Verdict.FAIL, Verdict.UNDECIDED, Verdict.PASS)) {
            for (PointResult point : result.points()) {
                for (MeasureResult figure : point.measures()) {
                    for (Check check : figure.checks().stream()
                            .filter(each -> each.verdict() == verdict)
                            .toList()) {
                        passes += verdict == Verdict.PASS ? 1 : 0;
                        (verdict == Verdict.PASS ? passed : open).row(() -> row(result, point, figure, check));
                    }
                }
            }
        }
        Html content = Html.join(
                open.html(),
                passes == 0 ? Html.NONE : Html.folded(Digits.count(passes, "check") + " passed", passed.html()));
        return content.equals(Html.NONE)
                ? content
                : Html.join(
                        Html.of("h2", "Checks"),
                        content,
                        Html.note(
                                "The interval of a check may come from a run of its own, and be at a higher confidence."));
    }

    private static Table table(StudyResult result) {
        return new Table()
                .words("Verdict", String.join(", ", result.swept()), "Measure", "Against")
                .numbers("Required", "")
                .numbers("Mean", "")
                .numbers("Interval", "")
                .words("Reason");
    }

    private static List<Html> row(StudyResult result, PointResult point, MeasureResult figure, Check check) {
        String values = result.swept().stream()
                .map(name -> Digits.plain(point.parameters().get(name)))
                .collect(Collectors.joining(", "));
        return List.of(
                Html.verdict(check.verdict()),
                Html.text(values),
                Html.text(figure.key().toString()),
                Html.text(Wording.phrase(check.against())),
                Html.text(required(check)),
                Html.text(Digits.mean(check.estimate())),
                Html.text(Digits.interval(check.estimate())),
                check.verdict() == Verdict.PASS ? Html.NONE : Html.text(check.reason()));
    }

    private static String required(Check check) {
        String least = Digits.significant(check.atLeast(), 5);
        String most = Digits.significant(check.atMost(), 5);
        if (Double.isInfinite(check.atLeast()) || Double.isInfinite(check.atMost())) {
            return Double.isInfinite(check.atLeast()) ? "at most " + most : "at least " + least;
        }
        return least.equals(most) ? least : least + " to " + most;
    }

    private static Html verdict(StudyResult result, Tally tally) {
        return Html.of("span class=\"verdict " + tally.verdict(result).key() + "\"", tally.word(result));
    }
}
