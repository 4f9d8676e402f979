package org.queuewright.runner.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuewright.core.result.StudyResult;
import org.queuewright.model.InvalidModelException;
import org.queuewright.report.JunitReport;
import org.queuewright.report.Verification;
import org.queuewright.study.BaselineUpdate;
import org.queuewright.study.InvalidOptionException;
import org.queuewright.study.ModelFinder;
import org.queuewright.study.Options;
import org.queuewright.study.Outcome;
import org.queuewright.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        customSynopsis = "qw verify PATH... [OPTIONS]",
        description = "Test the simulation of models against theory, laws, what they <expect>, and their baselines.",
        footer = {
            "  qw verify examples",
            "  qw verify examples/call-centre.qnet --experiment promise --set S=19",
            "  qw verify examples --tolerance 0.01 --budget 5m -o verdicts.json",
            "  qw verify models --update-baseline",
            "  qw verify models --junit verdicts.xml"
        })
final class VerifyVerb implements Verb {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Models, or folders to search for .qnet files.")
    List<Path> paths;

    @Option(
            names = "--tolerance",
            paramLabel = "SHARE",
            description = "How near an exact value the whole interval must lie to pass. Default: 0.02.")
    Double tolerance;

    @Option(
            names = "--junit",
            paramLabel = "FILE",
            description = "Also write the verdicts as JUnit XML, for a CI server.")
    Path junit;

    @Option(
            names = "--update-baseline",
            description = "Store the results beside each model, for later runs to be compared with.")
    boolean updateBaseline;

    @Spec
    CommandSpec command;

    @Mixin
    PointOptions points = new PointOptions();

    @Mixin
    SimulationOptions simulation = new SimulationOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    ReportOption html = new ReportOption();

    @Override
    public int run(Terminal terminal) throws IOException {
        Options.Builder builder = simulation.addTo(points.builder());
        Optional.ofNullable(tolerance).ifPresent(builder::tolerance);
        List<Path> models = ModelFinder.find(paths);
        List<Path> read = Stream.concat(models.stream(), models.stream().map(Study::baselineOf))
                .toList();
        try (Outputs outputs = new Outputs(terminal, read)) {
            Writer out = outputs.open(output.file);
            Optional<Reporting> page = html.open(outputs, terminal);
            Optional<Writer> report = Optional.ofNullable(junit).map(outputs::open);
            Verification verification = verify(models, builder.build(), page, terminal);
            if (report.isPresent()) {
                JunitReport.write(verification, model -> RepeatCommand.of(command, model), report.get());
            }
            outputs.finish(out, (style, writer) -> output.format().write(verification, style, writer));
            if (page.isPresent()) {
                page.get().write(verification);
            }
            if (!verification.rejected().isEmpty()) {
                return ExitCode.BAD_INPUT;
            }
            Outcome outcome = Outcome.ofVerify(verification.results());
            return ExitCode.of(verification.partial() && outcome == Outcome.DONE ? Outcome.NO_ANSWER : outcome);
        }
    }

    private Verification verify(List<Path> models, Options options, Optional<Reporting> page, Terminal terminal) {
        List<StudyResult> results = new ArrayList<>();
        List<Verification.Rejected> rejected = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (int index = 0; index < models.size() && !terminal.interrupted().getAsBoolean(); index++) {
            Path model = models.get(index);
            String label = models.size() > 1 ? "model " + (index + 1) + " of " + models.size() + ": " : "";
            try {
                Study study = new Study(Messages.load(model, terminal), options);
                List<StudyResult> verified;
                Optional<BaselineUpdate> update;
                try (ProgressBar bar = new ProgressBar(terminal, label)) {
                    update = updateBaseline ? Optional.of(study.updateBaseline(bar)) : Optional.empty();
                    verified = update.map(BaselineUpdate::results).orElseGet(() -> study.verify(bar));
                }
                verified.forEach(result -> Messages.tell(result, terminal));
                update.ifPresent(done -> terminal.tell(done.file()
                        + (done.written()
                                ? ": The baseline is stored."
                                : ": The baseline is not stored, because a check failed or the run has no answer.")));
                results.addAll(verified);
                page.ifPresent(reporting -> reporting.add(study, verified));
                if (!updateBaseline && !Files.exists(Study.baselineOf(model))) {
                    missing.add(Study.baselineOf(model).toString());
                }
            } catch (InvalidModelException | InvalidOptionException | OutOfMemoryError e) {
                String cause = e instanceof OutOfMemoryError ? Messages.OUT_OF_MEMORY : e.getMessage();
                Verification.Rejected bad = Verification.Rejected.of(model, Study.baselineOf(model), cause);
                terminal.tell(bad.message());
                rejected.add(bad);
            }
        }
        return new Verification(
                results, rejected, missing, terminal.interrupted().getAsBoolean());
    }
}
