package org.queuewright.runner.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.queuewright.core.result.StudyResult;
import org.queuewright.model.InvalidModelException;
import org.queuewright.report.Verification;
import org.queuewright.study.InvalidOptionException;
import org.queuewright.study.ModelFinder;
import org.queuewright.study.Options;
import org.queuewright.study.Outcome;
import org.queuewright.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        customSynopsis = "qw verify PATH... [OPTIONS]",
        description = "Test the simulation of models against theory, and against what they <expect>.",
        footer = {
            "  qw verify examples",
            "  qw verify examples/call-centre.qnet --experiment promise --set S=19",
            "  qw verify examples --tolerance 0.01 --budget 5m -o verdicts.json"
        })
final class VerifyVerb implements Verb {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Models, or folders to search for .qnet files.")
    List<Path> paths;

    @Option(
            names = "--tolerance",
            paramLabel = "SHARE",
            description = "How near an exact value the whole interval must lie to pass. Default: 0.02.")
    Double tolerance;

    @Mixin
    PointOptions points = new PointOptions();

    @Mixin
    SimulationOptions simulation = new SimulationOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public int run(Terminal terminal) throws IOException {
        Options.Builder builder = simulation.addTo(points.builder());
        Optional.ofNullable(tolerance).ifPresent(builder::tolerance);
        List<Path> models = ModelFinder.find(paths);
        try (Outputs outputs = new Outputs(terminal, models)) {
            Writer out = outputs.open(output.file);
            Verification verification = verify(models, builder.build(), terminal);
            outputs.finish(out, (style, writer) -> output.format().write(verification, style, writer));
            if (!verification.rejected().isEmpty()) {
                return ExitCode.BAD_INPUT;
            }
            Outcome outcome = Outcome.ofVerify(verification.results());
            return ExitCode.of(verification.partial() && outcome == Outcome.DONE ? Outcome.NO_ANSWER : outcome);
        }
    }

    private static Verification verify(List<Path> models, Options options, Terminal terminal) {
        List<StudyResult> results = new ArrayList<>();
        List<Verification.Rejected> rejected = new ArrayList<>();
        for (int index = 0; index < models.size() && !terminal.interrupted().getAsBoolean(); index++) {
            Path model = models.get(index);
            String label = models.size() > 1 ? "model " + (index + 1) + " of " + models.size() + ": " : "";
            try {
                Study study = new Study(Messages.load(model, terminal), options);
                List<StudyResult> verified;
                try (ProgressBar bar = new ProgressBar(terminal, label)) {
                    verified = study.verify(bar);
                }
                verified.forEach(result -> Messages.tell(result, terminal));
                results.addAll(verified);
            } catch (InvalidModelException | InvalidOptionException e) {
                String message =
                        e.getMessage().startsWith(model.toString()) ? e.getMessage() : model + ": " + e.getMessage();
                terminal.tell(message);
                rejected.add(new Verification.Rejected(model.toString(), message));
            }
        }
        return new Verification(results, rejected, terminal.interrupted().getAsBoolean());
    }
}
