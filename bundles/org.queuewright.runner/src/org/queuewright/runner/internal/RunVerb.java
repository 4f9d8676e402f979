package org.queuewright.runner.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.queuewright.core.result.StudyResult;
import org.queuewright.study.EngineChoice;
import org.queuewright.study.InvalidOptionException;
import org.queuewright.study.Options;
import org.queuewright.study.Outcome;
import org.queuewright.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        customSynopsis = "qw run MODEL [OPTIONS]",
        description = "Simulate a model, and print each measure with its confidence interval.",
        footer = {
            "  qw run examples/call-centre.qnet --set S=15 --measure 'waitAtMost(0.1)'",
            "  qw run examples/call-centre.qnet --experiment staffing -o staffing.csv --report staffing.html",
            "  qw run examples/post-office.qnet --replications 1 --jobs jobs.csv --history history.csv",
            "  qw run examples/assembly-line.qnet --horizon 3 --replications 1 --trace states"
        })
final class RunVerb implements Verb {
    @Parameters(paramLabel = "MODEL", description = "A .qnet file, or a model of JMT.")
    Path model;

    @Mixin
    PointOptions points = new PointOptions();

    @Mixin
    SimulationOptions simulation = new SimulationOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    ReportOption html = new ReportOption();

    @Mixin
    RecordingOptions recordings = new RecordingOptions();

    private final Backend backend;

    RunVerb(Backend backend) {
        this.backend = backend;
    }

    @Override
    public int run(Terminal terminal) throws IOException {
        if (recordings.any()) {
            if (simulation.engine == EngineChoice.MARKOV) {
                throw new InvalidOptionException(
                        "the Markov engine follows no single job, so it cannot record; choose auto or event");
            }
            simulation.engine = EngineChoice.EVENT;
        }
        Options options = simulation.addTo(points.builder()).build();
        Study study = new Study(Messages.load(model, terminal), options);
        try (Outputs outputs = new Outputs(terminal, List.of(model))) {
            Writer out = outputs.open(output.file);
            Optional<Reporting> page = html.open(outputs, terminal);
            Recording recording = recordings.open(outputs, terminal);
            StudyResult result;
            try (ProgressBar bar = new ProgressBar(terminal, "")) {
                result = backend.run(study.model(), options, bar);
            }
            boolean recorded = recording.write(study, result);
            if (!recorded) {
                outputs.discardAllBut(out);
            }
            outputs.finish(out, (style, writer) -> output.format().write(result, style, writer));
            Messages.tell(result, terminal);
            if (!recorded) {
                terminal.tell("qw: The recording was stopped before its end, so its files were not written.");
                return ExitCode.NO_ANSWER;
            }
            if (page.isPresent()) {
                page.get().write(study, result);
            }
            return ExitCode.of(Outcome.ofRun(result));
        }
    }
}
