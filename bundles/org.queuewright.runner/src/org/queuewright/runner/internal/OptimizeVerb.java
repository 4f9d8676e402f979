package org.queuewright.runner.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.queuewright.core.experiment.Sweep;
import org.queuewright.core.result.Optimization;
import org.queuewright.report.Notice;
import org.queuewright.study.Options;
import org.queuewright.study.Outcome;
import org.queuewright.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "optimize",
        customSynopsis = "qw optimize MODEL --minimize S=1..20 [OPTIONS]",
        description = "Find the smallest value of a parameter that meets every <expect> of an experiment.",
        footer = {
            "  qw optimize examples/call-centre.qnet --minimize S=1..30",
            "  qw optimize examples/call-centre.qnet --minimize Q=0..20 --set S=18 --format json"
        })
final class OptimizeVerb implements Verb {
    @Parameters(paramLabel = "MODEL", description = "A .qnet file.")
    Path model;

    @Option(
            names = "--minimize",
            required = true,
            paramLabel = "S=1..20",
            description = "The parameter, and the values to try from the smallest up.")
    String minimize;

    @Mixin
    PointOptions points = new PointOptions();

    @Mixin
    SimulationOptions simulation = new SimulationOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public int run(Terminal terminal) throws IOException {
        Sweep range = PointOptions.sweep("--minimize", minimize);
        Options options = simulation.addTo(points.builder()).build();
        Study study = new Study(Messages.load(model, terminal), options);
        try (Outputs outputs = new Outputs(terminal, List.of(model))) {
            Writer out = outputs.open(output.file);
            Optimization result;
            try (ProgressBar bar = new ProgressBar(terminal, "")) {
                result = study.optimize(range.parameter(), range.values(), bar);
            }
            outputs.finish(out, (style, writer) -> output.format().write(result, style, writer));
            // Values without a steady state are to be expected in a search, and the results list them.
            Notice.of(result.study()).stream()
                    .filter(notice -> !notice.diagnosis())
                    .forEach(notice -> terminal.tell(notice.text(terminal.errStyle())));
            return ExitCode.of(Outcome.ofOptimize(result));
        }
    }
}
