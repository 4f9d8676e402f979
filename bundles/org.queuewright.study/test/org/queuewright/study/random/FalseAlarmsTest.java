package org.queuewright.study.random;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.queuewright.core.result.StudyResult;
import org.queuewright.study.Models;
import org.queuewright.study.Options;
import org.queuewright.study.Outcome;

/**
 * Verifies 50 correct models with 20 seeds each, and repeats none. If each fails once in 1,000 runs, as it may at the
 * most, then more than four failures have a probability of 0.004.
 */
@EnabledIfSystemProperty(named = "falseAlarms", matches = "true", disabledReason = "it takes minutes")
class FalseAlarmsTest {
    private static final int MODELS = 50;
    private static final int SEEDS = 20;

    @Test
    void atMostFourOfAThousandVerificationsFail() {
        Map<Outcome, Integer> outcomes = new EnumMap<>(Outcome.class);
        for (int number = 1; number <= MODELS; number++) {
            RandomModel model = RandomModel.numbered(number);
            for (int run = 1; run <= SEEDS; run++) {
                long seed = 1000L * number + run;
                List<StudyResult> results = Models.verify(
                        model.file(),
                        Options.builder().seed(seed).tolerance(0.1).budget(Duration.ofMinutes(10)));
                Outcome outcome = Outcome.ofVerify(results);
                outcomes.merge(outcome, 1, Integer::sum);
                if (outcome != Outcome.DONE) {
                    System.out.println("Seed " + seed + " of " + model + Models.objections(results));
                }
            }
        }
        System.out.println(outcomes);
        assertTrue(outcomes.getOrDefault(Outcome.DONE, 0) >= MODELS * SEEDS - 4, outcomes.toString());
    }
}
