package org.queuewright.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.queuewright.theory.Models.atDesk;
import static org.queuewright.theory.Models.desk;
import static org.queuewright.theory.Models.dropping;
import static org.queuewright.theory.Models.exact;
import static org.queuewright.theory.Models.exp;
import static org.queuewright.theory.Models.ordered;
import static org.queuewright.theory.Models.twoClasses;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.queuewright.core.distribution.Lognormal;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.ScenarioBuilder;

/** Values that were worked out apart from the product, to seven digits. */
class ReferenceValuesTest {
    @ParameterizedTest
    @CsvFileSource(files = "test/reference-values.tsv", delimiter = '\t', numLinesToSkip = 1)
    void agreesToTheDigitsGiven(String model, String jobClass, String measure, double expected) {
        MeasureKey all = atDesk(Measure.named(measure).orElseThrow());
        double lastDigit = Math.pow(10, Math.floor(Math.log10(expected)) - 6);
        assertEquals(expected, exact(named(model), jobClass.equals("-") ? all : all.forClass(jobClass)), lastDigit / 2);
    }

    private static ScenarioBuilder named(String model) {
        return switch (model) {
            case "call-centre" -> desk(exp(30), dropping(3), 20, exp(2));
            case "call-centre S=1" -> desk(exp(30), dropping(3), 1, exp(2));
            case "call-centre S=15" -> desk(exp(30), dropping(3), 15, exp(2));
            case "priority-two-desks" ->
                twoClasses(0.3, 0.4, ordered(Discipline.PRIORITY, Preemption.NONE), 2, exp(0.5));
            case "lognormal-service" -> desk(exp(0.35), Queue.DEFAULT, 1, new Lognormal(2, 1.5));
            case "impatient-callers" -> desk(exp(48), Queue.DEFAULT.withPatience(exp(0.5)), 50, exp(1));
            case "ten-thousand-servers" -> desk(exp(9900), Queue.DEFAULT, 10_000, exp(1));
            default -> throw new IllegalArgumentException(model);
        };
    }
}
