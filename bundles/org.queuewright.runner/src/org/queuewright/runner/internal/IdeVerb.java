package org.queuewright.runner.internal;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Only describes the verb: {@code ./qw} in a checkout starts the workbench itself, which the runner does not hold. */
@Command(
        name = "ide",
        customSynopsis = "qw ide [FILE...]",
        description = "Open the workbench, to draw and edit models.",
        footer = {"  qw ide", "  qw ide examples/call-centre.qnet"})
final class IdeVerb implements Verb {
    @Parameters(paramLabel = "FILE", description = "Models to open.")
    List<Path> files;

    @Override
    public int run(Terminal terminal) {
        terminal.tell("qw: This is the headless runner, which has no workbench. Run ./qw ide in a checkout.");
        return ExitCode.BAD_INPUT;
    }
}
