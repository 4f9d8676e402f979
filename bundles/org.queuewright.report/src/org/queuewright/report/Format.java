package org.queuewright.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.queuewright.core.fit.Fit;
import org.queuewright.core.result.Optimization;
import org.queuewright.core.result.StudyResult;
import org.queuewright.report.internal.CsvRows;
import org.queuewright.report.internal.FitData;
import org.queuewright.report.internal.FitText;
import org.queuewright.report.internal.JsonRows;
import org.queuewright.report.internal.OptimizationText;
import org.queuewright.report.internal.ResultCsv;
import org.queuewright.report.internal.ResultJson;
import org.queuewright.report.internal.ResultText;
import org.queuewright.report.internal.Rows;
import org.queuewright.report.internal.VerificationText;

/** The forms that results and recordings take. */
public enum Format {
    /** Text for people. */
    TABLE,
    JSON,
    CSV;

    private static final String PARTIAL = "Partial results: the work was stopped before its end.";

    /** The format that a file's extension stands for: text, unless it is {@code .json} or {@code .csv}. */
    public static Format of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".json")) {
            return JSON;
        }
        return name.endsWith(".csv") ? CSV : TABLE;
    }

    /** Writes the results of a run or of theory. */
    public void write(StudyResult result, Style style, Writer out) throws IOException {
        switch (this) {
            case TABLE -> out.write(ResultText.of(result, style) + mark(result.cancelled(), style));
            case JSON -> ResultJson.write(result, out);
            case CSV -> ResultCsv.write(List.of(result), result.cancelled(), out);
        }
    }

    public void write(Verification verification, Style style, Writer out) throws IOException {
        switch (this) {
            case TABLE -> out.write(VerificationText.of(verification, style) + mark(verification.partial(), style));
            case JSON -> ResultJson.write(verification, out);
            case CSV -> ResultCsv.write(verification.results(), verification.partial(), out);
        }
    }

    public void write(Optimization optimization, Style style, Writer out) throws IOException {
        switch (this) {
            case TABLE ->
                out.write(OptimizationText.of(optimization, style)
                        + mark(optimization.study().cancelled(), style));
            case JSON -> ResultJson.write(optimization, out);
            case CSV -> ResultCsv.write(optimization, out);
        }
    }

    public void write(Fit fit, Style style, Writer out) throws IOException {
        switch (this) {
            case TABLE -> out.write(FitText.of(fit, style));
            case JSON -> FitData.json(fit, out);
            case CSV -> FitData.csv(fit, out);
        }
    }

    /** Rows as JSON, in an array of this name, or else as CSV. */
    Rows rows(Writer out, String name, String... columns) throws IOException {
        return this == JSON ? new JsonRows(out, name, List.of(columns)) : new CsvRows(out, List.of(columns));
    }

    private static String mark(boolean partial, Style style) {
        return partial ? style.doubtful(PARTIAL) + "\n" : "";
    }
}
