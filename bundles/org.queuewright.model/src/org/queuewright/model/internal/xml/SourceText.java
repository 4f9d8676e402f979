package org.queuewright.model.internal.xml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.queuewright.model.InvalidModelException;
import org.queuewright.model.Limits;
import org.queuewright.model.Problem;
import org.queuewright.model.Problem.Severity;
import org.queuewright.model.qnet.Element;

/** The text of a model file, which turns offsets into lines and columns. */
public final class SourceText {
    private final Path file;
    private final String text;
    private final Encoding encoding;
    private final int[] lineStarts;

    SourceText(Path file, String text, Encoding encoding) {
        this.file = file;
        this.text = text;
        this.encoding = encoding;
        lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(i ->
                        i == 0 || text.charAt(i - 1) == '\n' || text.charAt(i - 1) == '\r' && !text.startsWith("\n", i))
                .toArray();
    }

    public static SourceText of(String text, Path file) {
        return new SourceText(file, text, Encoding.DEFAULT);
    }

    public static SourceText read(Path file) {
        if (Files.isDirectory(file)) {
            throw refusal(
                    file,
                    0,
                    0,
                    Files.isReadable(file) ? "this is a folder, not a model file" : "this folder cannot be read");
        }
        try (InputStream input = Files.newInputStream(file)) {
            return read(input, file);
        } catch (NoSuchFileException e) {
            throw refusal(file, 0, 0, "no such file");
        } catch (AccessDeniedException e) {
            throw refusal(file, 0, 0, "no permission to read the file");
        } catch (IOException e) {
            throw refusal(file, 0, 0, "the file cannot be read: " + e.getMessage());
        }
    }

    public static SourceText read(InputStream input, Path file) throws IOException {
        byte[] bytes = input.readNBytes(Limits.FILE_BYTES + 1);
        if (bytes.length > Limits.FILE_BYTES) {
            throw refusal(file, 0, 0, "the file is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MiB");
        }
        try {
            Encoding encoding = Encoding.detect(bytes);
            return new SourceText(file, encoding.decode(bytes), encoding);
        } catch (IllegalArgumentException e) {
            throw refusal(file, 1, 1, e.getMessage());
        }
    }

    /** The same text as the content of another file. */
    public SourceText in(Path otherFile) {
        return new SourceText(otherFile, text, encoding);
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    public byte[] bytes() {
        return encoding.encode(text);
    }

    Encoding encoding() {
        return encoding;
    }

    /** The file's first line end, which new lines copy. */
    String lineEnd() {
        if (lineStarts.length == 1) {
            return "\n";
        }
        int next = lineStarts[1];
        return text.startsWith("\r\n", next - 2) ? "\r\n" : text.substring(next - 1, next);
    }

    int line(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    Problem problem(Severity severity, int offset, String message, Element element, EAttribute feature) {
        int line = line(offset);
        return new Problem(severity, file, line, offset - lineStarts[line - 1] + 1, message, element, feature);
    }

    InvalidModelException refusal(int offset, String message) {
        return new InvalidModelException(List.of(problem(Severity.ERROR, offset, message, null, null)));
    }

    static InvalidModelException refusal(Path file, int line, int column, String message) {
        return new InvalidModelException(List.of(new Problem(Severity.ERROR, file, line, column, message, null, null)));
    }
}
