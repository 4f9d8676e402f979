package org.queuewright.diagram.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.model.Elements;
import org.queuewright.model.Expressions;
import org.queuewright.model.Keywords;
import org.queuewright.model.References;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.Parameter;
import org.queuewright.model.qnet.Server;

/** What the texts of a model stand for, as far as that can be told of a model that may have errors. */
final class Values {
    private static final Pattern DATA_FILE = Pattern.compile("\\bfile\\s*=");

    private final Map<String, Double> parameters = new HashMap<>();
    private final Map<String, Optional<Distribution>> distributions = new HashMap<>();

    Values(Network network, Map<String, Double> overrides) {
        parameters.putAll(overrides);
        List<Parameter> pending = new ArrayList<>(Elements.children(network, Parameter.class));
        pending.removeIf(parameter -> overrides.containsKey(References.normal(parameter.getName())));
        // Parameters may use each other in any order.
        boolean advanced = true;
        while (advanced) {
            advanced = pending.removeIf(this::bind);
        }
    }

    private boolean bind(Parameter parameter) {
        double value = number(parameter.getValue(), Double.NaN);
        if (!Double.isNaN(value)) {
            parameters.put(References.normal(parameter.getName()), value);
        }
        return !Double.isNaN(value);
    }

    /** NaN for a text that is wrong. */
    double number(String text, double ifAbsent) {
        try {
            return text == null ? ifAbsent : Expressions.evaluate(text, parameters);
        } catch (IllegalArgumentException e) {
            return Double.NaN;
        }
    }

    /** The expressions of a list, or none if it is absent. */
    Stream<String> list(String text) {
        return text == null ? Stream.empty() : Stream.of(text.split(","));
    }

    /** The servers of a group; with shifts, the most that are on duty. */
    double servers(Server group) {
        return list(group.getShifts())
                .mapToDouble(count -> number(count, 0))
                .max()
                .orElseGet(() -> number(group.getCount(), 1));
    }

    /** The value, or the text itself if it has none. */
    String shown(String text) {
        double value = number(text, Double.NaN);
        return Double.isNaN(value) ? References.normal(text) : Numbers.text(value);
    }

    /** Empty for a text that is wrong, and for one that names a data file, which drawing does not wait for. */
    Optional<Distribution> distribution(String text) {
        return text == null ? Optional.empty() : distributions.computeIfAbsent(text, this::parse);
    }

    static boolean readsFile(String text) {
        return text != null && DATA_FILE.matcher(text).find();
    }

    private Optional<Distribution> parse(String text) {
        try {
            return readsFile(text)
                    ? Optional.empty()
                    : Optional.of(Expressions.distribution(text, parameters, Path.of("")));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** The keyword, or the first constant, which is the default, if it is absent or unknown. */
    static <E extends Enum<E>> E keyword(String text, E[] choices) {
        return text == null
                ? choices[0]
                : Keywords.match(text, List.of(choices)).orElse(choices[0]);
    }
}
