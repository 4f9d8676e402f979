package org.queuewright.model.internal.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.queuewright.core.data.DataContext;
import org.queuewright.core.distribution.ArgumentValue;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.DistributionCatalog;
import org.queuewright.core.distribution.DistributionType;

/** Reads {@code name(argument=value, ...)}. Which names and values are legal is up to the catalog. */
public final class DistributionParser {
    private static final Pattern CALL = Pattern.compile("\\p{L}[\\p{L}\\p{N}\\s\\p{Z}_-]*+(?=\\()");
    private static final Pattern ARGUMENT = Pattern.compile(Cursor.NAME.pattern() + "(?==)");
    private static final Pattern REST = Pattern.compile("(?s).*+");
    private static final int MOST_UNNAMED = 10;

    private final Cursor cursor;
    private final Scope scope;

    /** A distribution's type, with the arguments worked out. */
    public record Call(DistributionType type, Map<String, ArgumentValue> arguments) {
        public Distribution create(DataContext context) {
            return type.create(arguments, context);
        }
    }

    private DistributionParser(String text, Scope scope) {
        cursor = new Cursor(text);
        this.scope = scope;
    }

    /** Whether the text starts as a distribution does, rather than as a number. */
    public static boolean isCall(String text) {
        Cursor cursor = new Cursor(text);
        String name = cursor.take(CALL);
        return name != null && !name.strip().endsWith("-");
    }

    public static Call parse(String text, Scope scope) {
        return new DistributionParser(text, scope).call();
    }

    private Call call() {
        String name = cursor.take(CALL);
        if (name == null) {
            throw notACall(Names.normal(cursor.take(REST)));
        }
        DistributionType type = type(name).orElseThrow(() -> unknown(name.strip()));
        cursor.require("(");
        Map<String, ArgumentValue> arguments = new LinkedHashMap<>();
        while (!cursor.take(")")) {
            if (!arguments.isEmpty()) {
                cursor.refuseDecimalComma();
                if (!cursor.take(",")) {
                    throw cursor.expected("',' or ')'");
                }
            }
            String typed = cursor.take(ARGUMENT);
            if (typed == null) {
                throw unnamed(type, arguments.isEmpty());
            }
            String argument = argument(type, typed.strip());
            cursor.require("=");
            if (arguments.put(argument, value()) != null) {
                throw new IllegalArgumentException(Names.quote(argument) + " is given twice");
            }
        }
        if (!cursor.atEnd()) {
            throw cursor.expected("nothing after the closing bracket");
        }
        return new Call(type, arguments);
    }

    private static Optional<DistributionType> type(String name) {
        String typed = Names.folded(name);
        return DistributionCatalog.all().stream()
                .filter(type -> type.name().equalsIgnoreCase(typed))
                .findFirst();
    }

    private static String argument(DistributionType type, String name) {
        List<String> known = type.spellings().stream()
                .flatMap(spelling -> spelling.allNames().stream())
                .toList();
        return known.stream()
                .filter(Names.folded(name)::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        type.name() + " has no argument " + Names.quote(name) + "; write " + type.usage()));
    }

    private ArgumentValue value() {
        String quoted = cursor.take(Cursor.QUOTED);
        if (quoted != null) {
            return new ArgumentValue.Text(quoted.substring(1, quoted.length() - 1));
        }
        if (cursor.sees("'\"‘“")) {
            throw new IllegalArgumentException(
                    "the quote before " + Names.quote(cursor.take(REST).substring(1)) + " is never closed");
        }
        int start = cursor.position();
        if (!cursor.take("[")) {
            return new ArgumentValue.Scalar(number());
        }
        boolean matrix = cursor.sees("[");
        cursor.moveTo(start);
        return matrix ? new ArgumentValue.Matrix(list(this::row)) : new ArgumentValue.Vector(row());
    }

    private List<Double> row() {
        int start = cursor.position();
        List<Double> row = list(this::number);
        Cursor.refuseDoubtfulComma(cursor.since(start), false);
        return row;
    }

    private <T> List<T> list(Supplier<T> item) {
        int start = cursor.position();
        cursor.require("[");
        List<T> items = new ArrayList<>();
        while (!cursor.take("]")) {
            if (!items.isEmpty() && !cursor.take(",")) {
                Cursor.refuseDoubtfulComma(cursor.since(start), cursor.sees(";"));
                throw cursor.expected("',' or ']'");
            }
            items.add(item.get());
        }
        return items;
    }

    private double number() {
        return new ExpressionParser(cursor, scope).sum();
    }

    private static IllegalArgumentException unknown(String name) {
        List<String> known =
                DistributionCatalog.all().stream().map(DistributionType::name).toList();
        String hint = Names.hint(name, known);
        return new IllegalArgumentException("unknown distribution " + Names.quote(name)
                + (hint.isEmpty() ? "; the known ones are " + String.join(", ", known) : hint));
    }

    private static IllegalArgumentException notACall(String text) {
        if (type(text).isPresent()) {
            return new IllegalArgumentException(
                    "the arguments are missing; write " + type(text).get().usage());
        }
        Cursor.refuseDecimalComma(text);
        String value = Cursor.NUMBER.matcher(text).matches() && text.length() < 30 ? text : "...";
        return new IllegalArgumentException("expected a distribution, but found "
                + (text.isEmpty() ? "nothing" : Names.quote(text)) + "; write const(value=" + value
                + ") for a fixed time, or for example exp(mean=" + value + ") for a random one");
    }

    /** Offers every spelling that the unnamed values could mean. */
    private IllegalArgumentException unnamed(DistributionType type, boolean allUnnamed) {
        String rest = Names.normal(cursor.take(REST));
        List<String> offers = List.of();
        if (allUnnamed && rest.matches("[^=:()\\[\\]]{1,80}\\)")) {
            if (type.spellings().stream().allMatch(spelling -> spelling.names().size() == 1)) {
                Cursor.refuseDecimalComma(rest.substring(0, rest.length() - 1));
            }
            String[] values = rest.substring(0, rest.length() - 1).split(",", MOST_UNNAMED);
            offers = type.spellings().stream()
                    .filter(spelling -> spelling.names().size() == values.length)
                    .map(spelling -> IntStream.range(0, values.length)
                            .mapToObj(i -> spelling.names().get(i) + "=" + values[i].strip())
                            .toList())
                    .map(arguments -> type.name() + "(" + String.join(", ", arguments) + ")")
                    .toList();
        }
        return new IllegalArgumentException(
                "every argument needs its name; write " + (offers.isEmpty() ? type.usage() : Names.list(offers, "or")));
    }
}
