package org.queuewright.runner.internal;

import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The option that asks for an HTML report. Without it, nothing that draws is loaded. */
final class ReportOption {
    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Also write one HTML page with the diagram, settings, tables and plots.")
    Path file;

    Optional<Reporting> open(Outputs outputs, Terminal terminal) {
        return file == null ? Optional.empty() : Optional.of(new Reporting(file, outputs.reserve(file), terminal));
    }
}
