package org.queuewright.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Estimate;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.Optimization;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.result.TransientValue;
import org.queuewright.core.result.Verdict;

/** Results as CSV, a row for each figure. The parameters come last, so that the other columns never move. */
public final class ResultCsv {
    private static final List<String> COLUMNS = List.of(
            "model",
            "experiment",
            "point",
            "node",
            "class",
            "measure",
            "at",
            "mean",
            "low",
            "high",
            "variance",
            "exact",
            "approximate",
            "method",
            "verdict",
            "replications",
            "note",
            "transient");
    private static final Estimate NO_ESTIMATE = new Estimate(Double.NaN, Double.NaN, Double.NaN, Double.NaN, false);

    private final List<String> parameters;
    private final boolean partial;
    private final Predicate<PointResult> best;
    private final Rows rows;

    private ResultCsv(List<StudyResult> results, boolean partial, Predicate<PointResult> best, Writer out)
            throws IOException {
        this.best = best;
        this.partial = partial;
        parameters = results.stream()
                .flatMap(result -> result.points().stream())
                .flatMap(point -> point.parameters().keySet().stream())
                .distinct()
                .toList();
        List<String> columns = new ArrayList<>(COLUMNS);
        parameters.forEach(name -> columns.add(COLUMNS.contains(name) ? "parameter " + name : name));
        rows = new CsvRows(out, columns);
    }

    public static void write(List<StudyResult> results, boolean partial, Writer out) throws IOException {
        write(results, partial, point -> false, out);
    }

    public static void write(Optimization optimization, Writer out) throws IOException {
        double best = optimization.best().orElse(Double.NaN);
        write(
                List.of(optimization.study()),
                optimization.study().cancelled(),
                point -> point.parameters().get(optimization.parameter()) == best,
                out);
    }

    private static void write(List<StudyResult> results, boolean partial, Predicate<PointResult> best, Writer out)
            throws IOException {
        ResultCsv report = new ResultCsv(results, partial, best, out);
        for (StudyResult result : results) {
            for (int index = 0; index < result.points().size(); index++) {
                report.point(result, index);
            }
        }
        report.rows.finish();
    }

    private void point(StudyResult result, int index) throws IOException {
        PointResult point = result.points().get(index);
        for (MeasureResult figure : point.measures()) {
            MeasureKey key = figure.key();
            Estimate estimate = figure.estimate().orElse(NO_ESTIMATE);
            startRow(result, index);
            rows.text(key.node().orElse("")).text(key.jobClass().orElse(""));
            rows.text(key.measure().key()).number(key.at().orElse(Double.NaN));
            rows.number(estimate.mean()).number(estimate.low()).number(estimate.high());
            rows.number(estimate.variance()).number(theory(figure, true)).number(theory(figure, false));
            rows.text(figure.theory().map(TheoryValue::method).orElse(""));
            rows.text(figure.verdict().map(Verdict::key).orElse(""));
            endRow(point, estimate.imprecise(), figure.transientValue());
        }
        // A point without an answer must not vanish from a sweep.
        if (point.measures().isEmpty()) {
            startRow(result, index);
            for (int column = COLUMNS.indexOf("node"); column < COLUMNS.indexOf("replications"); column++) {
                rows.text("");
            }
            endRow(point, false, Optional.empty());
        }
    }

    private void startRow(StudyResult result, int index) throws IOException {
        rows.text(result.model()).text(result.experiment().orElse("")).number(index + 1);
    }

    private void endRow(PointResult point, boolean imprecise, Optional<TransientValue> transientValue)
            throws IOException {
        List<String> notes = new ArrayList<>();
        point.diagnosis().ifPresent(diagnosis -> notes.add(Wording.key(diagnosis.kind())));
        if (imprecise) {
            notes.add("imprecise");
        }
        if (best.test(point)) {
            notes.add("best");
        }
        if (partial) {
            notes.add("partial");
        }
        rows.number(point.effort().map(effort -> (double) effort.replications()).orElse(Double.NaN));
        rows.text(String.join(" ", notes));
        rows.number(transientValue.map(value -> value.theory().value()).orElse(Double.NaN));
        for (String parameter : parameters) {
            double value = point.parameters().getOrDefault(parameter, Double.NaN);
            if (value == Double.POSITIVE_INFINITY) {
                rows.text("inf");
            } else {
                rows.number(value);
            }
        }
        rows.endRow();
    }

    private static double theory(MeasureResult figure, boolean exact) {
        return figure.theory()
                .filter(theory -> theory.exact() == exact)
                .map(TheoryValue::value)
                .orElse(Double.NaN);
    }
}
