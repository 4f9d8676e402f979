package org.queuewright.runner.internal;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.queuewright.report.Style;

/**
 * Where a command writes, and how it learns that the user wants it to stop.
 *
 * @param out takes results
 * @param err takes progress, warnings and errors
 * @param live whether someone watches {@code err} on a terminal
 */
record Terminal(Writer out, Writer err, Style outStyle, Style errStyle, boolean live, BooleanSupplier interrupted) {
    /** The streams of the process, in UTF-8. Unlike {@code System.out}, these do not hide a failure to write. */
    static Terminal system(BooleanSupplier interrupted) {
        boolean capable = !"dumb".equals(System.getenv("TERM"));
        boolean colour =
                capable && Objects.toString(System.getenv("NO_COLOR"), "").isEmpty();
        boolean outOnTerminal = isTerminal(1);
        boolean errOnTerminal = isTerminal(2);
        return new Terminal(
                outOnTerminal ? new HarmlessWriter(writer(FileDescriptor.out)) : writer(FileDescriptor.out),
                errOnTerminal ? new HarmlessWriter(writer(FileDescriptor.err)) : writer(FileDescriptor.err),
                colour && outOnTerminal ? Style.COLOUR : Style.PLAIN,
                colour && errOnTerminal ? Style.COLOUR : Style.PLAIN,
                capable && errOnTerminal,
                interrupted);
    }

    /** Whether writing failed because the reader, such as {@code head}, has had enough. Java tells only in words. */
    static boolean isClosedPipe(IOException failure) {
        return !(failure instanceof FileSystemException)
                && String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
    }

    /** Sends the rest of the results. A reader that has left does not change how the command ends. */
    void flush() throws IOException {
        try {
            out.flush();
        } catch (IOException e) {
            if (!isClosedPipe(e)) {
                throw e;
            }
        }
    }

    /** Writes a line for the user, apart from the results. */
    void tell(String line) {
        show(line + "\n");
    }

    void show(String text) {
        try {
            err.write(text);
            err.flush();
        } catch (IOException e) {
            // There is nowhere left to complain to, and the results may still get through.
        }
    }

    private static Writer writer(FileDescriptor stream) {
        return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
    }

    /** Java 17 knows only whether input and output are both terminals. Linux can tell for each stream. */
    private static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return System.console() != null;
        }
    }
}
