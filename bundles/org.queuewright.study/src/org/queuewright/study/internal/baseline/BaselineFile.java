package org.queuewright.study.internal.baseline;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.queuewright.core.io.OutputFile;
import org.queuewright.study.InvalidOptionException;

/** The file beside a model that holds its baseline. Its faults are thrown as {@link InvalidOptionException}. */
public record BaselineFile(Path path) {
    /** The significant digits of stored results. */
    public static final int DIGITS = 7;

    static final int FORMAT = 1;

    private static final String REMEDY = " Restore it, or store a new one with --update-baseline.";

    /** For {@code line.qnet} it is {@code line.baseline.json}. */
    public static BaselineFile beside(Path model) {
        String name = String.valueOf(model.getFileName()).replaceFirst("(?i)\\.qnet$", "");
        return new BaselineFile(model.resolveSibling(name + ".baseline.json"));
    }

    /** Empty if there is no such file. */
    public Optional<Baseline> read() {
        return read(false);
    }

    /** What an update starts from. A damaged file counts as empty, but a newer one must not be replaced. */
    public Baseline readForUpdate() {
        return read(true).orElse(Baseline.EMPTY);
    }

    public void write(Baseline baseline) {
        try {
            OutputFile.write(path, BaselineWriter.text(baseline).getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new InvalidOptionException(path + ": The baseline cannot be written: " + cause(e) + ".");
        }
    }

    private Optional<Baseline> read(boolean forgiving) {
        try {
            return Optional.of(BaselineReader.read(Files.readAllBytes(path)));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (BaselineReader.NewerFormat e) {
            throw new InvalidOptionException(path + ": This baseline has format " + e.getMessage()
                    + ", and this version of Queuewright reads only format " + FORMAT + ". Use a newer version.");
        } catch (JsonProcessingException e) {
            if (forgiving) {
                return Optional.empty();
            }
            String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
            throw new InvalidOptionException(path + line + ": The baseline is damaged: "
                    + e.getOriginalMessage().split(" \\(|: |\\R")[0] + "." + REMEDY);
        } catch (IOException e) {
            throw new InvalidOptionException(path + ": The baseline cannot be read: " + cause(e) + ".");
        }
    }

    private static String cause(IOException failure) {
        if (failure instanceof FileSystemException fault) {
            return Objects.requireNonNullElse(
                    fault.getReason(),
                    fault instanceof AccessDeniedException ? "permission is denied" : "its folder does not exist");
        }
        return failure.getMessage();
    }
}
