package org.queuewright.core.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuewright.core.data.DataContext;
import org.queuewright.core.distribution.ArgumentValue;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.DistributionCatalog;

/** A distribution as a model names it. The catalog makes it, so what is judged is what the text will mean. */
record Call(String name, List<String> names, List<Double> values) {
    private static final int LEAST_DIGITS = 4;
    private static final int MOST_DIGITS = 15;

    /** What rounding to the least digits can do to one number. */
    private static final double SHIFT = 5e-4;

    private static final DataContext NO_FILES = new DataContext(Path.of(""), "");

    static Call of(String name, String names, double... values) {
        return new Call(
                name,
                List.of(names.split(", ")),
                DoubleStream.of(values).boxed().toList());
    }

    static String text(double value, int digits) {
        BigDecimal number = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        return Math.abs(number.precision() - number.scale()) > 9 ? number.toString() : number.toPlainString();
    }

    /** With as few digits as keep the mean in place, which a narrow or a heavy-tailed distribution is touchy about. */
    Call rounded() {
        Distribution exact = distribution();
        double leeway = SHIFT * exact.mean() * Math.min(1, 10 * exact.cv());
        for (int digits = LEAST_DIGITS; digits < MOST_DIGITS; digits++) {
            Call shorter = rounded(digits);
            if (shorter.values.stream().distinct().count()
                            == values.stream().distinct().count()
                    && Math.abs(shorter.distribution().mean() - exact.mean()) <= leeway) {
                return shorter;
            }
        }
        return rounded(MOST_DIGITS);
    }

    private Call rounded(int digits) {
        return new Call(
                name,
                names,
                values.stream()
                        .map(value -> Double.valueOf(text(value, digits)))
                        .toList());
    }

    Distribution distribution() {
        Map<String, ArgumentValue> arguments = new HashMap<>();
        for (int at = 0; at < names.size(); at++) {
            arguments.put(names.get(at), new ArgumentValue.Scalar(values.get(at)));
        }
        return DistributionCatalog.named(name).orElseThrow().create(arguments, NO_FILES);
    }

    String expression() {
        return IntStream.range(0, names.size())
                .mapToObj(at -> names.get(at) + "=" + text(values.get(at), MOST_DIGITS))
                .collect(Collectors.joining(", ", name + "(", ")"));
    }
}
