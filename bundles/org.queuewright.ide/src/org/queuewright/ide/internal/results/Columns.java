package org.queuewright.ide.internal.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.Estimate;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.result.Verdict;
import org.queuewright.ide.internal.runs.Labels;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.report.internal.Digits;
import org.queuewright.report.internal.Wording;

/** Chooses the columns for a run. One that would be empty throughout is left out. */
final class Columns {
    static final String VERDICT = "Verdict";

    private Columns() {}

    static List<Column> of(Run run, Optional<Run> compared, List<Row> rows) {
        List<Column> columns = new ArrayList<>(place(run));
        columns.add(Column.words(
                "Node",
                row -> row.key().map(key -> key.node().orElse(Filter.NETWORK)).orElse("")));
        columns.add(Column.words(
                "Class", row -> row.key().flatMap(MeasureKey::jobClass).orElse("")));
        columns.add(
                Column.words("Measure", row -> row.key().map(MeasureKey::label).orElse("no answer")));
        columns.add(Column.words("Unit", Row::unit));
        columns.add(Column.numbers("Mean", Row::estimate, Columns::mean, Estimate::mean));
        columns.add(interval(intervalTitle(run), Row::estimate));
        compared.ifPresent(other -> columns.addAll(comparison(other)));
        boolean horizon = rows.stream()
                .anyMatch(row -> row.toHorizon().isPresent()
                        || row.result()
                                .effort()
                                .filter(effort -> !effort.steadyState())
                                .isPresent());
        columns.add(Column.numbers("Exact to horizon", Row::toHorizon, Digits::theory, TheoryValue::value));
        columns.add(
                Column.numbers(horizon ? "Exact, steady" : "Exact", Row::steady, Digits::theory, TheoryValue::value));
        // The verdict is what a verification is read for, and its rows are wider than the view.
        columns.add(
                run.kind() == Run.Kind.VERIFY ? 0 : columns.size(),
                new Column(
                        VERDICT,
                        false,
                        row -> row.verdict().isPresent(),
                        row -> row.verdict().map(verdict -> word(run, verdict)).orElse(""),
                        Comparator.comparing(row -> row.verdict().orElseThrow(), Comparator.reverseOrder())));
        columns.add(Column.words("Method", Columns::method));
        columns.add(Column.words("Note", Columns::note));
        return columns.stream()
                .filter(column -> rows.stream().anyMatch(column.applies()))
                .toList();
    }

    private static List<Column> place(Run run) {
        List<Column> columns = new ArrayList<>();
        if (run.parts().stream().anyMatch(part -> !part.file().equals(run.target()))) {
            columns.add(Column.words(
                    "Model", row -> run.target().relativize(row.source().file()).toString()));
        }
        if (run.parts().size() > 1) {
            columns.add(
                    Column.words("Experiment", row -> row.study().experiment().orElse("")));
            columns.add(Column.words(
                    "Point", row -> Wording.parameters(row.result(), row.study().swept())));
        } else {
            run.parts().stream()
                    .flatMap(part -> part.result().swept().stream())
                    .forEach(name -> columns.add(Column.numbers(
                            name,
                            row -> Optional.of(row.result().parameters().get(name)),
                            Digits::plain,
                            Double::doubleValue)));
        }
        return columns;
    }

    /** The intervals of a verdict are not at the run's confidence. */
    private static String intervalTitle(Run run) {
        return run.kind() == Run.Kind.RUN && !run.parts().isEmpty()
                ? Wording.percent(run.parts().get(0).result().confidence()) + " interval"
                : "Judged interval";
    }

    private static Column interval(String title, Function<Row, Optional<Estimate>> estimate) {
        return Column.numbers(
                title,
                row -> estimate.apply(row).filter(each -> Digits.halfWidth(each) > 0),
                Digits::interval,
                Digits::halfWidth);
    }

    private static List<Column> comparison(Run other) {
        String name = "Run " + other.number();
        List<String> marks = Labels.marks(other);
        return List.of(
                Column.numbers(
                        name + (marks.isEmpty() ? "" : " (" + String.join(", ", marks) + ")"),
                        Row::other,
                        row -> row.estimate()
                                .map(Columns::mean)
                                .or(() -> row.toHorizon().or(row::steady).map(Digits::theory))
                                .orElse(""),
                        Row::value),
                interval(name + " interval", row -> row.other().flatMap(Row::estimate)),
                Column.numbers("Difference", Difference::of, Difference::text, Difference::size),
                Column.words(
                        "Intervals",
                        row -> Difference.of(row).map(Difference::overlap).orElse("")));
    }

    private static String mean(Estimate estimate) {
        return Digits.mean(estimate) + (estimate.imprecise() && !Double.isNaN(estimate.mean()) ? "*" : "");
    }

    private static String word(Run run, Verdict verdict) {
        if (run.kind() == Run.Kind.OPTIMIZE && (verdict == Verdict.PASS || verdict == Verdict.FAIL)) {
            return verdict == Verdict.PASS ? "meets" : "misses";
        }
        return verdict.key();
    }

    private static String method(Row row) {
        return Stream.concat(row.toHorizon().stream(), row.steady().stream())
                .map(theory -> theory.method() + (theory.exact() ? "" : " (approximate)"))
                .distinct()
                .collect(Collectors.joining("; "));
    }

    private static String note(Row row) {
        return row.result()
                .diagnosis()
                .map(Diagnosis::message)
                .or(() -> row.figure().stream()
                        .flatMap(figure -> figure.checks().stream())
                        .filter(check -> check.verdict() != Verdict.PASS)
                        .max(Comparator.comparing(Check::verdict))
                        .map(Check::reason))
                .orElse(
                        row.estimate()
                                        .filter(each -> each.imprecise() && !Double.isNaN(each.mean()))
                                        .isPresent()
                                ? "* wider than was asked"
                                : "");
    }
}
