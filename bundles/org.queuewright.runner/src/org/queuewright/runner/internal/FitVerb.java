package org.queuewright.runner.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.queuewright.core.data.DataContext;
import org.queuewright.core.data.DataOption;
import org.queuewright.core.data.DataSource;
import org.queuewright.core.fit.Fit;
import org.queuewright.core.io.OutputFile;
import org.queuewright.report.HtmlReport;
import org.queuewright.study.InvalidOptionException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fit",
        customSynopsis = "qw fit DATA [OPTIONS]",
        description = "Fit distributions to measured times, rank them, and print the expression to paste.",
        footer = {
            "  qw fit calls.csv --column talk --time-unit min",
            "  qw fit calls.csv --column arrived --dates dmy --report arrivals.html"
        })
final class FitVerb implements Verb {
    @Parameters(paramLabel = "DATA", description = "A CSV or text file with numbers, durations or timestamps.")
    Path data;

    @Option(names = "--column", paramLabel = "NAME", description = "A heading, or a position from 1.")
    String column;

    @Option(
            names = "--time-unit",
            paramLabel = "UNIT",
            description = "The model's unit: ms, s, min, h or d. Default: that of the data, and s for clock times.")
    String timeUnit;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "The unit of plain numbers in the file; h or min for the 12 in 12:30.")
    String unit;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "The decimal mark, . or , if the file leaves it open.")
    String decimal;

    @Option(names = "--dates", paramLabel = "ORDER", description = "dmy, mdy or ymd, if the file leaves it open.")
    String dates;

    @Option(names = "--as", paramLabel = "KIND", description = "durations, or timestamps whose gaps are wanted.")
    String meaning;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Also write one HTML page with the ranking and plots.")
    Path report;

    @Override
    public int run(Terminal terminal) throws IOException {
        try (Outputs outputs = new Outputs(terminal, List.of(data))) {
            Writer out = outputs.open(output.file);
            OutputFile page = report == null ? null : outputs.reserve(report);
            Fit fit = fit();
            outputs.finish(out, (style, writer) -> output.format().write(fit, style, writer));
            fit.warnings()
                    .forEach(warning ->
                            terminal.tell(data + ": " + terminal.errStyle().doubtful("warning") + ": " + warning));
            if (page != null) {
                HtmlReport.write(fit, page.writer())
                        .ifPresent(reason -> terminal.tell(report + ": warning: The report has no plots. " + reason));
                page.commit();
            }
            return fit.best().isPresent() ? ExitCode.DONE : ExitCode.NO_ANSWER;
        }
    }

    private Fit fit() {
        Map<DataOption, String> options = new EnumMap<>(DataOption.class);
        options.put(DataOption.COLUMN, column);
        options.put(DataOption.UNIT, unit);
        options.put(DataOption.DECIMAL, decimal);
        options.put(DataOption.DATES, dates);
        options.put(DataOption.AS, meaning);
        options.values().removeIf(Objects::isNull);
        DataContext context = new DataContext(Path.of(""), timeUnit);
        try {
            return Fit.of(new DataSource(context, data.toString(), options, DataSource.Syntax.COMMAND));
        } catch (IllegalArgumentException e) {
            throw new InvalidOptionException(e.getMessage());
        }
    }
}
