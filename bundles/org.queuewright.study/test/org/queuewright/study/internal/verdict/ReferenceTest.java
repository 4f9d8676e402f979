package org.queuewright.study.internal.verdict;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Solution;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.result.Verdict;
import org.queuewright.simulation.MarkovEngines;
import org.queuewright.study.EngineChoice;
import org.queuewright.study.Models;
import org.queuewright.study.Options;

/**
 * Simulation against values that were computed apart from the product. Each interval must hold its value and lie within
 * 3% of it. All the tests together raise a false alarm with probability 0.001 at most.
 */
class ReferenceTest {
    private record Case(String model, String set) {}

    @TestFactory
    Stream<DynamicTest> simulationAgreesWithEveryRow() throws IOException {
        Map<Case, Map<MeasureKey, TheoryValue>> cases = new LinkedHashMap<>();
        List<String> lines = Files.readAllLines(Models.REFERENCE.resolve("exact.tsv"));
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t");
            MeasureKey key = new MeasureKey(
                    given(cells[2]), given(cells[3]), Measure.named(cells[4]).orElseThrow(), OptionalDouble.empty());
            BigDecimal value = new BigDecimal(cells[5]);
            // Every value has five digits or more, though trailing zeros are not written.
            double rounding = Math.min(value.ulp().doubleValue(), 1e-4 * value.doubleValue());
            cases.computeIfAbsent(new Case(cells[0].replace(".qnet", ""), cells[1]), unused -> new LinkedHashMap<>())
                    .put(key, new TheoryValue(value.doubleValue(), cells[6], true, rounding));
        }
        return cases.entrySet().stream()
                .flatMap(each -> enginesFor(each.getKey())
                        .map(engine -> DynamicTest.dynamicTest(
                                each.getKey() + " on " + engine,
                                () -> agree(each.getKey(), engine, each.getValue(), 1e-3 / (2 * cases.size())))));
    }

    private static Stream<EngineChoice> enginesFor(Case reference) {
        boolean beyondMarkov = MarkovEngines.objection(
                        Models.reference(reference.model()).bind(Map.of()))
                .isPresent();
        return beyondMarkov ? Stream.of(EngineChoice.EVENT) : Stream.of(EngineChoice.EVENT, EngineChoice.MARKOV);
    }

    private static void agree(Case reference, EngineChoice engine, Map<MeasureKey, TheoryValue> values, double risk) {
        Options.Builder options = Options.builder().engine(engine).tolerance(0.03);
        given(reference.set())
                .map(set -> set.split("="))
                .ifPresent(set -> options.set(set[0], Double.parseDouble(set[1])));
        PointResult point =
                Trials.against(new Solution(values, List.of()), Models.reference(reference.model()), options, risk);
        for (MeasureKey key : values.keySet()) {
            MeasureResult result = Models.find(point, key);
            assertEquals(Optional.of(Verdict.PASS), result.verdict(), key + ": " + result.checks());
        }
    }

    private static Optional<String> given(String cell) {
        return Optional.of(cell).filter(text -> !text.equals("-"));
    }
}
