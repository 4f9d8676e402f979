package org.queuewright.runner.internal;

import java.util.List;
import org.queuewright.model.Suggestions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words for a command line that cannot be read. */
final class UsageError {
    private UsageError() {}

    static String explain(ParameterException error) {
        CommandSpec command = error.getCommandLine().getCommandSpec();
        List<String> unmatched = error instanceof UnmatchedArgumentException unknown
                ? unknown.getUnmatched()
                : error.getCommandLine().getUnmatchedArguments();
        String cause = unmatched.isEmpty() ? error.getMessage() : unknown(unmatched.get(0), command);
        return "qw: " + cause + "\nSee '" + command.qualifiedName() + " --help'.";
    }

    private static String unknown(String argument, CommandSpec command) {
        if (argument.startsWith("-")) {
            String option = argument.split("=", 2)[0];
            List<String> known =
                    command.options().stream().map(OptionSpec::longestName).toList();
            // The nearest spelling would be its opposite.
            String hint = "--maximize".equals(option)
                    ? "; there is only a search for the smallest value, so sweep the parameter with 'qw verify'"
                    : Suggestions.hint(option, known);
            return "'" + option + "' is not an option of " + command.qualifiedName() + hint;
        }
        if (command.subcommands().isEmpty()) {
            return "'" + argument + "' is one argument too many; quote a value that holds spaces";
        }
        return "'" + argument + "' is not a " + (command.parent() == null ? "verb" : "kind of model")
                + Suggestions.hint(argument, command.subcommands().keySet());
    }
}
