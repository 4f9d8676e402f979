package org.queuewright.runner.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.queuewright.core.io.OutputFile;
import org.queuewright.report.Style;
import org.queuewright.study.InvalidOptionException;

/**
 * The output of one command. Files are opened before the work, so that a bad path costs no time, and replace what was
 * there only when all the work is done.
 */
final class Outputs implements Closeable {
    private final Terminal terminal;
    private final Set<Path> models = new HashSet<>();
    private final Map<Path, OutputFile> files = new LinkedHashMap<>();
    private final List<OutputFile> results = new ArrayList<>();

    /** Writes results. */
    interface Content {
        void write(Style style, Writer out) throws IOException;
    }

    /** The models are those that the command reads, which no output may replace. */
    Outputs(Terminal terminal, List<Path> models) {
        this.terminal = terminal;
        models.forEach(model -> this.models.add(identity(model)));
    }

    /** A writer on the file, or on standard output for null. */
    Writer open(Path file) {
        if (file == null) {
            return terminal.out();
        }
        OutputFile opened = reserve(file);
        results.add(opened);
        return opened.writer();
    }

    /** A file that {@link #finish} leaves to the caller to commit. */
    OutputFile reserve(Path file) {
        Path identity = identity(file);
        if (models.contains(identity) || files.containsKey(identity)) {
            throw refusal(
                    file,
                    models.contains(identity)
                            ? "it is the model, its baseline or the data"
                            : "two outputs have this name");
        }
        try {
            OutputFile opened = new OutputFile(file);
            files.put(identity, opened);
            return opened;
        } catch (NoSuchFileException e) {
            throw refusal(file, "its folder does not exist");
        } catch (AccessDeniedException e) {
            throw refusal(file, "permission is denied");
        } catch (IOException e) {
            throw refusal(file, e instanceof FileSystemException fault ? fault.getReason() : e.getMessage());
        }
    }

    /** Writes the results and puts all files in place. A reader that has left does not change the exit code. */
    void finish(Writer out, Content content) throws IOException {
        try {
            content.write(out == terminal.out() ? terminal.outStyle() : Style.PLAIN, out);
            out.flush();
        } catch (IOException e) {
            if (!Terminal.isClosedPipe(e)) {
                throw e;
            }
        }
        for (OutputFile file : results) {
            file.commit();
        }
    }

    /** Leaves the other files as they were. */
    void discardAllBut(Writer kept) throws IOException {
        for (OutputFile file : List.copyOf(files.values())) {
            if (file.writer() != kept) {
                file.close();
                files.values().remove(file);
                results.remove(file);
            }
        }
    }

    @Override
    public void close() throws IOException {
        for (OutputFile file : files.values()) {
            file.close();
        }
    }

    private static InvalidOptionException refusal(Path file, String reason) {
        return new InvalidOptionException(file + " cannot be written: " + reason);
    }

    private static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }
}
