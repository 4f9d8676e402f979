package org.queuewright.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuewright.report.Style;

class DigitsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "14.86532|0.0123|14.865",
                "14.86532|0.0996|14.87",
                "0.0178251|0.00009|0.017825",
                "2999.62|21.4|3,000",
                "1234567.8|1.5|1,234,567.8",
                "1.2345e-9|3.1e-11|1.235e-9",
                "0.5|0|0.5",
                "0.123456|NaN|0.1235",
                "NaN|NaN|n/a"
            })
    void digitsEndWhereTheIntervalBegins(double value, double halfWidth, String expected) {
        assertEquals(expected, Digits.matching(value, halfWidth));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 20, -3, 0.1, 6.2e-8, 1e15, 1e300, 123456789.125, Double.MIN_VALUE})
    void fullDigitsReadBack(double value) {
        assertEquals(value, Double.parseDouble(Digits.full(value)));
    }

    @Test
    void wideCharactersTakeTwoColumnsAndAccentsAndColoursNone() {
        assertEquals(5, Text.width("窓口1"));
        assertEquals(4, Text.width("Cafe\u0301"));
        assertEquals(4, Text.width(Style.COLOUR.bad("fail")));
    }
}
