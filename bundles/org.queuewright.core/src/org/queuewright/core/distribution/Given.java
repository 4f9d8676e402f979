package org.queuewright.core.distribution;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.queuewright.core.data.DataContext;
import org.queuewright.core.data.DataOption;
import org.queuewright.core.data.DataSource;

/** Arguments that match a spelling, as its factory reads them. */
record Given(Map<String, ArgumentValue> values, DataContext context) {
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

    DataSource dataSource() {
        Map<DataOption, String> options = new EnumMap<>(DataOption.class);
        for (DataOption option : DataOption.values()) {
            if (values.containsKey(option.key())) {
                options.put(option, text(option.key()));
            }
        }
        return new DataSource(context, text("file"), options, DataSource.Syntax.MODEL);
    }
}
