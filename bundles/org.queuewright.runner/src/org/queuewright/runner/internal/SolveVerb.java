package org.queuewright.runner.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.queuewright.core.result.StudyResult;
import org.queuewright.study.Options;
import org.queuewright.study.Outcome;
import org.queuewright.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        customSynopsis = "qw solve MODEL [OPTIONS]",
        description =
                "Print what theory gives for the steady state and up to a horizon, and why other methods do not apply.",
        footer = {
            "  qw solve examples/call-centre.qnet --sweep S=15..25",
            "  qw solve examples/priority-desks.qnet --format json"
        })
final class SolveVerb implements Verb {
    @Parameters(paramLabel = "MODEL", description = "A .qnet file, or a model of JMT.")
    Path model;

    @Mixin
    PointOptions points = new PointOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    ReportOption html = new ReportOption();

    @Override
    public int run(Terminal terminal) throws IOException {
        Options options = points.builder().build();
        Study study = new Study(Messages.load(model, terminal), options);
        try (Outputs outputs = new Outputs(terminal, List.of(model))) {
            Writer out = outputs.open(output.file);
            Optional<Reporting> page = html.open(outputs, terminal);
            StudyResult result = solve(study, terminal);
            outputs.finish(out, (style, writer) -> output.format().write(result, style, writer));
            Messages.tell(result, terminal);
            Outcome outcome = Outcome.ofSolve(result);
            if (outcome == Outcome.NO_ANSWER && Outcome.ofRun(result) == Outcome.DONE) {
                terminal.tell(model + ": no answer: No method applies"
                        + (result.points().size() > 1 ? " at some points" : "") + ". 'qw run' simulates the model.");
            }
            if (page.isPresent()) {
                page.get().write(study, result);
            }
            return ExitCode.of(outcome);
        }
    }

    private static StudyResult solve(Study study, Terminal terminal) {
        try (ProgressBar bar = new ProgressBar(terminal, "")) {
            return study.solve(bar);
        }
    }
}
