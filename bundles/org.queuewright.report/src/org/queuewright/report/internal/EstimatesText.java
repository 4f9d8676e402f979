package org.queuewright.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.Estimate;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.result.Verdict;
import org.queuewright.report.Style;

/** Our estimates beside another tool's and the exact values. The experiment's name heads the other tool's column. */
final class EstimatesText {
    private static final int EXACT_DIGITS = 6;

    private record Row(String point, MeasureResult figure, Check check) {
        /** The same estimate as in the other formats. */
        Estimate ours() {
            return figure.estimate().orElse(check.estimate());
        }
    }

    private EstimatesText() {}

    /** Empty if no expectation is an estimate. */
    static String of(StudyResult result, Style style) {
        List<Row> rows = new ArrayList<>();
        for (PointResult point : result.points()) {
            String where = Wording.parameters(point, result.swept());
            point.measures()
                    .forEach(figure -> figure.checks().stream()
                            .filter(check -> check.against() == Check.Against.ESTIMATE)
                            .forEach(check -> rows.add(new Row(where, figure, check))));
        }
        if (rows.isEmpty()) {
            return "";
        }
        String other = result.experiment().orElse("other");
        List<Column> columns = List.of(
                column("point", style, rows, Row::point),
                column("measure", style, rows, row -> row.figure().key().toString()),
                column("ours", style, rows, row -> interval(row.ours().mean(), Digits.halfWidth(row.ours()))),
                column(
                        other,
                        style,
                        rows,
                        row -> interval(
                                (row.check().atLeast() + row.check().atMost()) / 2,
                                (row.check().atMost() - row.check().atLeast()) / 2)),
                column(
                        "exact",
                        style,
                        rows,
                        row -> row.figure()
                                .theory()
                                .filter(TheoryValue::exact)
                                .map(exact -> Digits.significant(exact.value(), EXACT_DIGITS))
                                .orElse("")),
                column("", style, rows, row -> finding(row.check().verdict(), style)));
        boolean conflict = rows.stream().anyMatch(row -> row.check().verdict() == Verdict.UNCHECKED);
        return "\n" + style.strong(result.model() + ", beside " + other) + "\n"
                + Column.join("  ", columns).text()
                + (conflict
                        ? Text.wrap(
                                "",
                                "",
                                "conflict: the interval of " + other + " excludes the exact value, so theory decides.")
                        : "");
    }

    private static Column column(String heading, Style style, List<Row> rows, Function<Row, String> cell) {
        Column column = Column.left(rows.stream().map(cell).toList());
        return column.under(List.of(column.width() > 0 ? style.strong(heading) : ""), false);
    }

    private static String interval(double mean, double halfWidth) {
        return halfWidth > 0
                ? Digits.matching(mean, halfWidth) + " ± " + Digits.matching(halfWidth, halfWidth)
                : Digits.significant(mean, EXACT_DIGITS);
    }

    private static String finding(Verdict verdict, Style style) {
        return switch (verdict) {
            case PASS -> style.good("agree");
            case FAIL -> style.bad("disagree");
            case UNDECIDED -> style.doubtful("undecided");
            case UNCHECKED -> style.doubtful("conflict");
        };
    }
}
