package org.queuewright.runner.internal;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.queuewright.model.Expressions;
import org.queuewright.report.Format;
import org.queuewright.report.TraceWriter;
import org.queuewright.study.EngineChoice;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. Numbers are read as in a model file, whatever the locale. */
final class Converters {
    private static final Pattern DURATION = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)\\s*(ms|s|m|min|h|)");

    private Converters() {}

    static void register(CommandLine parser) {
        register(parser, Double.class, Converters::number);
        register(parser, Long.class, Converters::whole);
        register(parser, Integer.class, Converters::count);
        register(parser, Duration.class, Converters::duration);
        register(parser, Format.class, text -> choice(Format.values(), text));
        register(parser, EngineChoice.class, text -> choice(EngineChoice.values(), text));
        register(parser, TraceWriter.Level.class, Converters::level);
    }

    static double number(String text) {
        return Expressions.evaluate(text, Map.of());
    }

    private static <T> void register(CommandLine parser, Class<T> type, Function<String, T> reader) {
        parser.registerConverter(type, text -> {
            try {
                return reader.apply(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        });
    }

    private static long whole(String text) {
        try {
            return new BigDecimal(text.strip()).longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number of at most 18 digits", e);
        }
    }

    private static int count(String text) {
        long count = whole(text);
        if (count != (int) count) {
            throw new IllegalArgumentException("'" + text + "' is too large");
        }
        return (int) count;
    }

    private static Duration duration(String text) {
        Matcher parts = DURATION.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a time such as 500ms, 60s, 5m or 2h");
        }
        double seconds =
                switch (parts.group(2)) {
                    case "ms" -> 1e-3;
                    case "m", "min" -> 60;
                    case "h" -> 3600;
                    default -> 1;
                };
        // A century is as good as for ever, and still fits a clock that counts nanoseconds.
        return Duration.ofNanos((long) (Math.min(Double.parseDouble(parts.group(1)) * seconds, 3e9) * 1e9));
    }

    private static TraceWriter.Level level(String text) {
        TraceWriter.Level[] levels = TraceWriter.Level.values();
        return text.matches("[123]") ? levels[Integer.parseInt(text) - 1] : choice(levels, text);
    }

    private static <T extends Enum<T>> T choice(T[] choices, String text) {
        return Arrays.stream(choices)
                .filter(choice -> choice.name().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + text + "' is not one of "
                        + Arrays.stream(choices)
                                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining(", "))));
    }
}
