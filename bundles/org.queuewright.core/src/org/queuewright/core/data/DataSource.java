package org.queuewright.core.data;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A column of a data file, with all that the user has said about it. */
public record DataSource(DataContext context, String file, Map<DataOption, String> options, Syntax syntax) {
    public DataSource {
        options = Map.copyOf(options);
    }

    /** Where the user gives options, so that a message can show what to write. */
    public enum Syntax {
        MODEL,
        COMMAND
    }

    /** The arguments by which a model names the same data, such as {@code file='calls.csv', column='talk'}. */
    public String arguments() {
        return "file=" + literal(file)
                + Stream.of(DataOption.values())
                        .filter(options::containsKey)
                        .map(option -> ", " + option.key() + "=" + literal(options.get(option)))
                        .collect(Collectors.joining());
    }

    /** An option as the user would write it. */
    public String written(DataOption option, String value) {
        return syntax == Syntax.MODEL ? option.key() + "=" + literal(value) : "--" + option.key() + " " + value;
    }

    Optional<String> option(DataOption option) {
        return Optional.ofNullable(options.get(option)).map(String::strip);
    }

    /** The value of an option that must be one of its choices. */
    Optional<String> choice(DataOption option) {
        Optional<String> value = option(option).map(text -> text.toLowerCase(Locale.ROOT));
        if (value.isPresent() && !option.choices().contains(value.get())) {
            throw unknown(option);
        }
        return value;
    }

    Optional<Unit> unit() {
        return option(DataOption.UNIT).map(name -> Unit.named(name).orElseThrow(() -> unknown(DataOption.UNIT)));
    }

    IllegalArgumentException problem(String message) {
        return new IllegalArgumentException(file + " " + message);
    }

    private IllegalArgumentException unknown(DataOption option) {
        return new IllegalArgumentException(option.key() + " must be one of "
                + option.choices().stream().map(Cell::quote).collect(Collectors.joining(", ")) + ", but is "
                + Cell.quote(options.get(option)));
    }

    private static String literal(String text) {
        return text.contains("'") ? "\"" + text + "\"" : "'" + text + "'";
    }
}
