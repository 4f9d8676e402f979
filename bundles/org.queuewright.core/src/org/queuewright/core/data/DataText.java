package org.queuewright.core.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads a data file as text. A wrong guess at a code page can spoil a heading, but no number. */
final class DataText {
    static final int MOST_BYTES = 64 << 20;

    private DataText() {}

    static String read(DataSource source) {
        byte[] bytes = bytes(source);
        if (bytes.length > MOST_BYTES) {
            throw source.problem("is larger than " + (MOST_BYTES >> 20) + " MiB; keep only the column that is needed");
        }
        String start = new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1);
        if (start.equals("PK\3\4") || start.equals("\u00D0\u00CF\u0011\u00E0")) {
            throw source.problem("is a workbook or an archive; save the sheet as CSV");
        }
        String text = decode(bytes, start);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static byte[] bytes(DataSource source) {
        try {
            Path file = locate(source);
            if (!Files.exists(file)) {
                throw source.problem("does not exist"
                        + (source.syntax() == DataSource.Syntax.MODEL
                                ? "; a data file is looked for from the folder of the model"
                                : ""));
            }
            if (!Files.isRegularFile(file)) {
                throw source.problem("is not a file");
            }
            try (InputStream stream = Files.newInputStream(file)) {
                return stream.readNBytes(MOST_BYTES + 1);
            }
        } catch (IOException | InvalidPathException e) {
            throw new IllegalArgumentException(source.file() + " cannot be read", e);
        }
    }

    /** A model that was written on Windows has backslashes between its folders. */
    private static Path locate(DataSource source) {
        Path file = source.context().folder().resolve(source.file());
        return Files.exists(file)
                ? file
                : source.context().folder().resolve(source.file().replace('\\', '/'));
    }

    private static String decode(byte[] bytes, String start) {
        if (start.startsWith("\u00FF\u00FE") || start.indexOf(0) == 1) {
            return new String(bytes, UTF_16LE);
        }
        if (start.startsWith("\u00FE\u00FF") || start.indexOf(0) == 0) {
            return new String(bytes, UTF_16BE);
        }
        // A strict decoder would need several times the memory.
        String text = new String(bytes, UTF_8);
        boolean utf8 =
                text.indexOf('\uFFFD') < 0 || text.startsWith("\uFEFF") || Arrays.equals(bytes, text.getBytes(UTF_8));
        return utf8 ? text : new String(bytes, Charset.forName("windows-1252"));
    }
}
