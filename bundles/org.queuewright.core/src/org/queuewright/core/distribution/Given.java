package org.queuewright.core.distribution;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Arguments that match a spelling, as its factory reads them.
 *
 * @param folder where the names of data files start from
 */
record Given(Map<String, ArgumentValue> values, Path folder) {
    double number(String name) {
        return ((ArgumentValue.Scalar) values.get(name)).value();
    }

    int count(String name) {
        double value = number(name);
        Require.that(
                value >= 1 && value <= 1e9 && Math.abs(value - Math.rint(value)) < 1e-9,
                name,
                "a whole number from 1 to a billion",
                value);
        return (int) Math.rint(value);
    }

    List<Double> list(String name) {
        return ((ArgumentValue.Vector) values.get(name)).values();
    }

    List<List<Double>> matrix(String name) {
        return ((ArgumentValue.Matrix) values.get(name)).rows();
    }

    String text(String name) {
        return ((ArgumentValue.Text) values.get(name)).text();
    }

    Optional<String> optionalText(String name) {
        return values.containsKey(name) ? Optional.of(text(name)) : Optional.empty();
    }
}
