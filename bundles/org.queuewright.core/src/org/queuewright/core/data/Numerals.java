package org.queuewright.core.data;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Numbers with a decimal point or comma, and with marks between thousands. A column keeps to one decimal mark. */
enum Numerals {
    POINT('.', ','),
    COMMA(',', '.');

    private final char decimal;
    private final Pattern pattern;

    Numerals(char decimal, char thousands) {
        this.decimal = decimal;
        pattern = Pattern.compile("[-+]?(?=[" + decimal + "]?\\d)(?:[1-9]\\d{0,2}([ '" + thousands
                + "])\\d{3}(?:\\1\\d{3}){0,9}|\\d*+)(?:[" + decimal + "]\\d*+)?(?:[eE][-+]?\\d++)?");
    }

    static boolean matches(String text) {
        return POINT.reads(text) || COMMA.reads(text);
    }

    static double[] read(DataColumn column) {
        Numerals marks = of(column, column.cells());
        return column.cells().stream()
                .mapToDouble(cell -> marks.value(column, cell))
                .toArray();
    }

    /** The way in which these numbers of a column are written. */
    static Numerals of(DataColumn column, List<Cell> numbers) {
        return column.source()
                .choice(DataOption.DECIMAL)
                .map(mark -> mark.equals(".") ? POINT : COMMA)
                .or(() -> numbers.stream()
                        .filter(cell -> POINT.reads(cell.text()) != COMMA.reads(cell.text()))
                        .findFirst()
                        .map(cell -> POINT.reads(cell.text()) ? POINT : COMMA))
                .orElseGet(() -> withoutEvidence(column, numbers));
    }

    double value(DataColumn column, Cell cell) {
        if (!reads(cell.text())) {
            throw column.problem(
                    cell,
                    cell.quoted() + " is not a number"
                            + (matches(cell.text())
                                    ? " with a decimal " + (this == POINT ? "point" : "comma") + ", as the column has"
                                    : ""));
        }
        double value = value(cell.text());
        if (value < 0 || Double.isInfinite(value)) {
            throw column.problem(cell, cell.quoted() + " is " + (value < 0 ? "negative" : "too large"));
        }
        return value;
    }

    /**
     * Every mark has three digits after it. A point is then a decimal one, unless the file has the semicolons of a
     * country with decimal commas, or the numbers without a point show that no program wrote three decimals each.
     */
    private static Numerals withoutEvidence(DataColumn column, List<Cell> numbers) {
        List<Cell> read = numbers.stream().filter(cell -> matches(cell.text())).toList();
        boolean points = column.separator() == Separator.COMMA
                || column.separator() != Separator.SEMICOLON
                        && read.stream().allMatch(cell -> cell.text().contains("."));
        Optional<Cell> doubtful = read.stream()
                .filter(cell ->
                        cell.text().contains(",") || !points && cell.text().contains("."))
                .findFirst();
        if (doubtful.isPresent()) {
            Cell cell = doubtful.get();
            throw column.unclear(
                    cell,
                    "the " + (cell.text().contains(",") ? "comma" : "point") + " in " + cell.quoted()
                            + " may mark decimals or thousands",
                    DataOption.DECIMAL,
                    ".",
                    ",");
        }
        return POINT;
    }

    private boolean reads(String text) {
        return pattern.matcher(text).matches();
    }

    private double value(String text) {
        StringBuilder plain = new StringBuilder();
        for (char letter : text.toCharArray()) {
            if (letter == decimal) {
                plain.append('.');
            } else if (" '.,".indexOf(letter) < 0) {
                plain.append(letter);
            }
        }
        return Double.parseDouble(plain.toString());
    }
}
