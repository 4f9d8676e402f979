package org.queuewright.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.result.Verdict;
import org.queuewright.model.ModelFile;

/** That the laws hold on models of every kind is tested on random ones, and that they can fail on planted faults. */
class LawsTest {
    @ParameterizedTest
    @CsvSource({"EVENT, 3, 2", "MARKOV, 0, 1"})
    void aLawCountsOnlyWhereItDidNotProduceTheFigure(EngineChoice engine, long little, long conservation) {
        List<StudyResult> results =
                Models.verify(Models.desk(""), Options.builder().tolerance(0.2).engine(engine));
        assertEquals(little, holding(results, "Little's law"));
        assertEquals(conservation, holding(results, "Conservation"));
        assertEquals(1, holding(results, "utilization law"));
    }

    @Test
    void aLawThatHoldsLeavesTheValueUnchecked() {
        ModelFile model = Models.parse("""
                <source name="In" interarrival="uniform(min=0, max=2)"/>
                <station name="Desk"><queue capacity="2" patience="const(value=1)"/><server count="2" service="lognormal(mean=2, cv=1)"/></station>
                <sink name="Out"/><link from="In" to="Desk"/><link from="Desk" to="Out"/>
                """);
        List<StudyResult> results = Models.verify(model, Options.builder().tolerance(0.2));
        MeasureResult waiting =
                Models.find(Models.first(results.get(0)), MeasureKey.of("Desk", Measure.NUMBER_WAITING));
        assertEquals(
                List.of(Verdict.PASS),
                waiting.checks().stream().map(Check::verdict).toList());
        assertEquals(Optional.of(Verdict.UNCHECKED), waiting.verdict());
    }

    private static long holding(List<StudyResult> results, String law) {
        return Models.checks(results)
                .filter(check -> check.against() == Check.Against.LAW
                        && check.verdict() == Verdict.PASS
                        && check.reason().contains(law))
                .count();
    }
}
