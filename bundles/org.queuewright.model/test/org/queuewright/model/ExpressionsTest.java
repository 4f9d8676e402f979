package org.queuewright.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuewright.core.distribution.ArgumentValue;
import org.queuewright.core.distribution.DistributionCatalog;
import org.queuewright.core.distribution.DistributionType;
import org.queuewright.model.internal.syntax.DistributionParser;
import org.queuewright.model.internal.syntax.Scope;

class ExpressionsTest {
    private static final Map<String, Double> PARAMETERS = Map.of("λ", 3.0, "arrival rate", 5.0, "S", 20.0);
    private static final Path FOLDER = Path.of("");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2 * 3            | 7
            (1 + 2) * 3          | 9
            8 - 2 - 1            | 5
            8 / 2 / 2            | 2
            2 ^ 3 ^ 2            | 512
            -2^2                 | -4
            2^-1                 | 0.5
            1e-3                 | 0.001
            .5 + 2.              | 2.5
            3 × λ − 1            | 8
            arrival  rate / S    | 0.25
            INF                  | Infinity
            ∞                    | Infinity
            1 / inf              | 0
            -0                   | 0
            """)
    void evaluates(String text, double expected) {
        assertEquals(expected, Expressions.evaluate(text, PARAMETERS));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""        | found nothing
            1 +       | at the end of '1 +'
            (1        | expected ')'
            2 S       | expected an operator
            8h        | without a unit
            20 min    | without a unit
            0,84      | decimal comma; write '0.84'
            (0,84)    | decimal comma
            1,000     | or '1000' if it marks thousands
            5%        | not a percentage: 0.05
            1/0       | division by zero
            inf - inf | has no value
            (-1)^0.5  | has no value
            1e999     | too large
            1e-999    | too small
            10^400    | too large
            s         | did you mean 'S'?
            sqrt(2)   | only + - * / ^
            """)
    void refusesExpression(String text, String cause) {
        assertRefused(cause, () -> Expressions.evaluate(text, PARAMETERS));
    }

    @Test
    void nestingIsLimited() {
        int limit = Limits.EXPRESSION_NESTING;
        assertEquals(1, Expressions.evaluate("(".repeat(limit) + "1" + ")".repeat(limit), Map.of()));
        assertRefused(
                "nested", () -> Expressions.evaluate("(".repeat(limit + 1) + "1" + ")".repeat(limit + 1), Map.of()));
        assertRefused("nested", () -> Expressions.evaluate("-".repeat(100_000) + "1", Map.of()));
        assertEquals(100_001, Expressions.evaluate("1" + "+1".repeat(100_000), Map.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(rate=4)                                     | 0.25
            EXP ( Mean = λ * (1 + 1) )                      | 6
            uniform(max=3,min=1)                            | 2
            coxian(rates=[2,1], continue=[1/2])             | 1
            Phase-Type(start=[1, 0], rates=[[-2,2],[0,-4]]) | 0.75
            """)
    void readsDistribution(String text, double mean) {
        assertEquals(mean, Expressions.distribution(text, PARAMETERS, FOLDER).mean(), 1e-12);
    }

    @Test
    void readsEveryExampleOfTheCatalog() {
        for (DistributionType type : DistributionCatalog.all()) {
            DistributionParser.Call call = DistributionParser.parse(type.example(), Scope.of(Map.of()));
            assertEquals(type, call.type());
            assertTrue(type.spelling(call.arguments().keySet()).isPresent(), type.example());
        }
    }

    @Test
    void quotedTextIsKeptAsTyped() {
        assertEquals(
                Map.of("min", new ArgumentValue.Text("my  data\\é (1), x.csv"), "max", new ArgumentValue.Text("it's")),
                DistributionParser.parse("uniform(min='my  data\\é (1), x.csv', max=\"it's\")", Scope.of(Map.of()))
                        .arguments());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            exp(2)                                   | write exp(rate=2) or exp(mean=2)
            uniform(1, 3)                            | write uniform(min=1, max=3)
            uniform(min=1, 3)                        | every argument needs its name
            exp(mean=0,84)                           | '0,84' has a decimal comma; write '0.84'
            coxian(rates=[0,5, 1,5], continue=[1])   | '0,5' looks like a decimal comma
            exp(rate=1, mean=1)                      | write exp(rate=...) or exp(mean=...)
            exp(rate=1, rate=2)                      | given twice
            exp(lambda=1)                            | exp has no argument 'lambda'
            exponential(rate=1)                      | did you mean 'exp'?
            poisson(rate=1)                          | the known ones are exp,
            2.5                                      | const(value=2.5)
            exp                                      | arguments are missing
            exp(rate=1                               | expected ',' or ')'
            exp(rate=1) + 2                          | nothing after the closing bracket
            exp(rate=[1])                            | rate must be a number
            exp(rate='x)                             | never closed
            exp(rate=-1)                             | rate must be above 0
            """)
    void refusesDistribution(String text, String cause) {
        assertRefused(cause, () -> Expressions.distribution(text, PARAMETERS, FOLDER));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1..4                | 1 2 3 4
            0.1..0.9 step 0.1   | 0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9
            2, 6, 16            | 2 6 16
            2,6,16              | 2 6 16
            0.1,0.2             | 0.1 0.2
            1 .. 6 STEP 2, inf  | 1 3 5 Infinity
            3..1 step -1        | 3 2 1
            0..1 step 1/3       | 0 0.333333333333333 0.666666666666667 1
            -1e-3..1e-3 step 1e-3 | -0.001 0 0.001
            """)
    void readsSweep(String text, String values) {
        assertEquals(Arrays.stream(values.split(" ")).map(Double::valueOf).toList(), SweepValues.parse(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5..1              | is empty
            0.1..0.9          | needs a step
            1..5 step 0       | other than 0
            1..inf            | finite ends
            1-20              | is not a range
            1...20            | two dots
            0,5               | decimal comma
            0,5, 1,5          | decimal comma
            0,1..0,9 step 0,1 | decimal comma
            1, 2,             | found nothing
            1..10001          | limit of 10,000
            1..1e300          | limit of 10,000
            many              | 'many' is not a number
            """)
    void refusesSweep(String text, String cause) {
        assertRefused(cause, () -> SweepValues.parse(text));
    }

    private static void assertRefused(String cause, Executable action) {
        String message = assertThrows(IllegalArgumentException.class, action).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
