package org.queuewright.runner.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.queuewright.diagram.Placement;
import org.queuewright.jmt.JmtFile;
import org.queuewright.model.QnetResource;
import org.queuewright.model.qnet.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        customSynopsis = "qw import FILE [-o MODEL]",
        description = "Convert a model of JMT (Java Modelling Tools), with its what-if analysis and stored results.",
        footer = {"  qw import bank.jsimg -o bank.qnet", "  qw verify bank.jsimg"})
final class ImportVerb implements Verb {
    @Parameters(paramLabel = "FILE", description = "A .jsimg or .jsimw file.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "MODEL",
            description = "Write the model to a file.")
    Path model;

    @Override
    public int run(Terminal terminal) throws IOException {
        JmtFile jmt = JmtFile.read(file);
        try (Outputs outputs = new Outputs(terminal, List.of(file))) {
            Writer out = outputs.open(model);
            jmt.model().check().forEach(problem -> terminal.tell(problem.toString()));
            Network network = jmt.network(model == null ? file : model);
            Placement.settle(network);
            outputs.finish(out, (style, writer) -> writer.write(QnetResource.text(network)));
        }
        return ExitCode.DONE;
    }
}
