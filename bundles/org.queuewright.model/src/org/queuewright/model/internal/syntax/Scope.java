package org.queuewright.model.internal.syntax;

import java.util.Map;

/** The parameters that an expression may use. */
@FunctionalInterface
public interface Scope {
    /** Throws IllegalArgumentException for a name without a value. */
    double value(String name);

    static Scope of(Map<String, Double> parameters) {
        return name -> {
            Double value = parameters.get(name);
            if (value == null) {
                throw new IllegalArgumentException(
                        parameters.isEmpty()
                                ? Names.quote(name) + " is not a number"
                                : "unknown parameter " + Names.quote(name) + Names.hint(name, parameters.keySet()));
            }
            return value;
        };
    }
}
