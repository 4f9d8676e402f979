package org.queuewright.core.distribution;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The rows of a CSV file that hold anything. */
final class DataTable {
    /** Stands for the delimiter of a file with one column, so that "1,5" stays one cell and is refused. */
    private static final char NO_DELIMITER = '\u001f';

    private final String name;
    private final String text;
    private final List<CSVRecord> rows;

    DataTable(Path folder, String name) {
        this.name = name;
        text = decode(read(folder));
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter())
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrim(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            rows = parser.stream()
                    .filter(row -> !row.stream().allMatch(String::isEmpty))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new IllegalArgumentException(name + " is not valid CSV: " + cause.getMessage(), e);
        }
    }

    List<CSVRecord> rows() {
        return rows;
    }

    IllegalArgumentException problem(String message) {
        return new IllegalArgumentException(name + " " + message);
    }

    IllegalArgumentException problem(CSVRecord row, String message) {
        long line = text.substring(0, (int) row.getCharacterPosition()).lines().count() + 1;
        return new IllegalArgumentException(name + ", line " + line + ": " + message);
    }

    private byte[] read(Path folder) {
        try {
            Path file = folder.resolve(name);
            if (!Files.isRegularFile(file)) {
                throw problem(
                        Files.exists(file)
                                ? "is not a file"
                                : "does not exist; a data file is looked for from the folder of the model");
            }
            return Files.readAllBytes(file);
        } catch (IOException | InvalidPathException e) {
            throw new IllegalArgumentException(name + " cannot be read", e);
        }
    }

    private static String decode(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        String decoded =
                new String(bytes, mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        return decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
    }

    /** A comma comes last, because files that use the others often have commas within their cells. */
    private char delimiter() {
        String first = text.lines()
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElse("")
                .replaceAll("\"[^\"]*\"", "");
        if (first.contains("\t") && first.contains(";")) {
            throw problem(
                    "has both tabs and semicolons in its first row, so it is unclear which separates the columns");
        }
        return (char) "\t;,"
                .chars()
                .filter(mark -> first.indexOf(mark) >= 0)
                .findFirst()
                .orElse(NO_DELIMITER);
    }
}
