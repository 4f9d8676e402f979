package org.queuewright.runner.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh to the file named. The build packs it with the runner. */
public final class Completion {
    /** picocli offers the names of enum constants, which the manual spells in lower case. */
    private static final Pattern CHOICES = Pattern.compile("(?<=_option_args=)\\(.*\\)");

    private Completion() {}

    public static void main(String[] args) throws IOException {
        String script = AutoComplete.bash("qw", Qw.parser(Backend.LOCAL));
        Files.writeString(
                Path.of(args[0]),
                CHOICES.matcher(script)
                        .replaceAll(choices ->
                                Matcher.quoteReplacement(choices.group().toLowerCase(Locale.ROOT))));
    }
}
