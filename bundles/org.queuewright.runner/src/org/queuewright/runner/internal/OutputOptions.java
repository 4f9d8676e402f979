package org.queuewright.runner.internal;

import java.nio.file.Path;
import org.queuewright.report.Format;
import picocli.CommandLine.Option;

/** The options that say where results go, and in what form. */
final class OutputOptions {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "table, json or csv. Default: by the extension of the output file, or table.")
    Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the results to a file, whole or not at all.")
    Path file;

    Format format() {
        if (format != null) {
            return format;
        }
        return file == null ? Format.TABLE : Format.of(file);
    }
}
