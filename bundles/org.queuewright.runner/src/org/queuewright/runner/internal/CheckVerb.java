package org.queuewright.runner.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.queuewright.model.Problem;
import org.queuewright.study.ModelFinder;
import org.queuewright.study.ModelLoader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        customSynopsis = "qw check PATH...",
        description = "Validate models without running them, and list every problem with its place.",
        footer = {"  qw check examples", "  qw check examples/call-centre.qnet examples/post-office.qnet"})
final class CheckVerb implements Verb {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Models, or folders to search for .qnet files.")
    List<Path> paths;

    @Override
    public int run(Terminal terminal) throws IOException {
        List<Path> models = ModelFinder.find(paths);
        int errors = 0;
        int warnings = 0;
        for (Path model : models) {
            if (terminal.interrupted().getAsBoolean()) {
                return ExitCode.NO_ANSWER;
            }
            for (Problem problem : ModelLoader.check(model)) {
                terminal.tell(problem.toString());
                errors += problem.isError() ? 1 : 0;
                warnings += problem.isError() ? 0 : 1;
            }
        }
        String summary = "Checked " + count(models.size(), "model") + ": "
                + (errors + warnings == 0 ? "no problems" : count(errors, "error") + ", " + count(warnings, "warning"));
        try (Outputs outputs = new Outputs(terminal, models)) {
            outputs.finish(terminal.out(), (style, writer) -> writer.write(summary + ".\n"));
        }
        return errors > 0 ? ExitCode.BAD_INPUT : ExitCode.DONE;
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
