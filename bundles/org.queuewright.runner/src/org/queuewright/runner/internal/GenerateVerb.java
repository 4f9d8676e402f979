package org.queuewright.runner.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.queuewright.model.RandomSqn;
import org.queuewright.study.InvalidOptionException;
import org.queuewright.study.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "generate",
        customSynopsis = "qw generate KIND [OPTIONS]",
        description = "Write a random valid model.",
        commandListHeading = "%nKinds:%n",
        footer = "  qw generate sqn --nodes 5 --bins 3 --seed 1",
        subcommands = GenerateVerb.Sqn.class)
final class GenerateVerb {
    @Command(
            name = "sqn",
            customSynopsis = "qw generate sqn [OPTIONS]",
            description = "Write a random synchronized queueing network (SQN), such as an assembly line.",
            footer = {"  qw generate sqn --nodes 8 --bins 2 --seed 7 -o line.qnet", "  qw run line.qnet"})
    static final class Sqn implements Verb {
        @Option(names = "--nodes", paramLabel = "N", description = "The number of nodes. Default: 5.")
        Integer nodes = 5;

        @Option(names = "--bins", paramLabel = "N", description = "The most bins that a node has. Default: 3.")
        Integer bins = 3;

        @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same model. Default: 1.")
        Long seed = Options.DEFAULT_SEED;

        @Option(
                names = {"-o", "--output"},
                paramLabel = "FILE",
                description = "Write the model to a file.")
        Path file;

        @Override
        public int run(Terminal terminal) throws IOException {
            String text;
            try {
                text = RandomSqn.text(nodes, bins, seed);
            } catch (IllegalArgumentException e) {
                throw new InvalidOptionException(e.getMessage());
            }
            try (Outputs outputs = new Outputs(terminal, List.of())) {
                outputs.finish(outputs.open(file), (style, writer) -> writer.write(text));
            }
            return ExitCode.DONE;
        }
    }
}
