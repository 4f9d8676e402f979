package org.queuewright.runner.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The command line that verifies one model again, with the same options but writing no files. */
final class RepeatCommand {
    private static final Set<String> LEFT_OUT =
            Set.of("--output", "--format", "--junit", "--report", "--update-baseline");

    private RepeatCommand() {}

    static String of(CommandSpec verb, String model) {
        List<String> words = new ArrayList<>(List.of("qw", verb.name(), model.startsWith("-") ? "./" + model : model));
        for (OptionSpec option : verb.options()) {
            if (!LEFT_OUT.contains(option.longestName())) {
                option.originalStringValues().forEach(value -> words.addAll(List.of(option.longestName(), value)));
            }
        }
        return words.stream().map(RepeatCommand::quoted).collect(Collectors.joining(" "));
    }

    /** For a POSIX shell. */
    private static String quoted(String word) {
        return word.matches("[\\w./=,:+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
