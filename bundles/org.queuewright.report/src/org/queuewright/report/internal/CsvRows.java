package org.queuewright.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Rows as RFC 4180 CSV, with line feeds for line ends. */
public final class CsvRows implements Rows {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final CSVPrinter printer;

    public CsvRows(Writer out, List<String> columns) throws IOException {
        printer = new CSVPrinter(
                out, CSVFormat.RFC4180.builder().setRecordSeparator('\n').get());
        for (String column : columns) {
            text(column);
        }
        endRow();
    }

    /** An apostrophe keeps a spreadsheet from running a name as a formula. */
    @Override
    public Rows text(String value) throws IOException {
        boolean formula = !value.isEmpty() && FORMULA_STARTS.indexOf(value.charAt(0)) >= 0;
        printer.print(formula ? "'" + value : value);
        return this;
    }

    @Override
    public Rows number(double value) throws IOException {
        printer.print(Double.isFinite(value) ? Digits.full(value) : "");
        return this;
    }

    @Override
    public Rows counts(List<Integer> values) throws IOException {
        return text(values.stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }

    @Override
    public void endRow() throws IOException {
        printer.println();
    }

    @Override
    public void finish() throws IOException {
        printer.flush();
    }
}
