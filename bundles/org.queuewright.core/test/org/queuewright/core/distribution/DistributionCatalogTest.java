package org.queuewright.core.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuewright.core.data.DataContext;

class DistributionCatalogTest {
    private static final Pattern ARGUMENT = Pattern.compile("(\\w+)=(.*?)(?=, \\w+=|\\)$)");

    @Test
    void everyExampleWorksAndEverySpellingIsDocumented() throws IOException {
        String reference = Files.readString(Path.of("../../docs/distributions.md"));
        for (DistributionType type : DistributionCatalog.all()) {
            assertTrue(create(type.example()).mean() > 0, type.example());
            for (Spelling spelling : type.spellings()) {
                String written = type.name() + "(" + String.join(", ", spelling.names()) + ")";
                assertTrue(reference.contains("`" + written + "`"), written);
            }
        }
    }

    @Test
    void argumentsMeanWhatTheyAreCalled() {
        assertEquals(new Exponential(4), create("exp(mean=0.25)"));
        assertEquals(new Exponential(4), create("exp(rate=4)"));
        assertEquals(new Weibull(2, 3), create("weibull(scale=3, shape=2)"));
        assertEquals(new Constant(2), create("gamma(mean=2, cv=0)"));
        assertEquals(1.0, create("coxian(rates=[2, 1], continue=[0.5])").mean(), 1e-15);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(rate=-2) | rate must be above 0, but is -2
            exp(mean=0) | mean must be above 0, but is 0
            exp(rate=NaN) | but is not a number
            exp(rate=1e-320) | too large
            exp(rate=1, mean=1) | write exp(rate=...) or exp(mean=...)
            exp(rate=[1]) | rate must be a number
            const(value=Infinity) | finite
            uniform(min=3, max=1) | max must be above min (3), but is 1
            triangular(min=1, mode=5, max=3) | mode must be from min to max (1 to 3), but is 5
            erlang(k=2.5, mean=1) | k must be a whole number
            hyperexp(mean=1, cv=0.5) | gamma allows less
            pareto(shape=1, scale=1) | for the mean to be finite
            normal(mean=-1, sd=1) | mean must be 0 or more
            geometric(p=1.5) | p must be above 0 and at most 1
            coxian(rates=[1, 2], continue=[1, 1]) | one less than that of rates (2)
            phaseType(start=[0.5, 0.4], rates=[[-1, 0], [0, -1]]) | the sum of start must be 1, but is 0.9
            phaseType(start=[1, 0], rates=[[-1, 1], [1, -1]]) | never ends from phase 1
            phaseType(start=[1, 0], rates=[[-1, 2], [0, -1]]) | the sum of row 1 of rates must be 0 or less
            phaseType(start=[1, 0], rates=[[-1, 0]]) | must be 2 by 2
            map(d0=[[-2]], d1=[[1]]) | the sum of row 1 of d0 and d1 together must be 0, but is -1
            mmpp(rates=[1, 2], switching=[[0, 1], [0, 0]]) | phase 2 never leads to phase 1
            mmpp(rates=[1, 2], switching=[[0, -1], [1, 0]]) | row 1, column 2 of switching must be 0 or more
            mmpp(rates=[1, 2], switching=[[0.9, 0.1], [0.1, 0.9]]) | row 1, column 1 of switching must be 0, or minus
            piecewise(rates=[0, 0], durations=[1, 1]) | some rate must be above 0
            trace(values=[1, -1]) | each of values must be 0 or more
            """)
    void badArgumentsAreExplained(String text, String message) {
        String actual =
                assertThrows(IllegalArgumentException.class, () -> create(text)).getMessage();
        assertTrue(actual.contains(message), actual);
    }

    private static Distribution create(String text) {
        Map<String, ArgumentValue> arguments = ARGUMENT.matcher(text)
                .results()
                .collect(Collectors.toMap(match -> match.group(1), match -> value(match.group(2))));
        return DistributionCatalog.named(text.substring(0, text.indexOf('(')))
                .orElseThrow()
                .create(arguments, new DataContext(Path.of("."), ""));
    }

    private static ArgumentValue value(String text) {
        if (text.startsWith("[[")) {
            return new ArgumentValue.Matrix(Stream.of(text.split("], "))
                    .map(DistributionCatalogTest::numbers)
                    .toList());
        }
        return text.startsWith("[")
                ? new ArgumentValue.Vector(numbers(text))
                : new ArgumentValue.Scalar(Double.parseDouble(text));
    }

    private static List<Double> numbers(String text) {
        return Stream.of(text.replaceAll("[\\[\\]]", "").split(","))
                .map(Double::valueOf)
                .toList();
    }
}
