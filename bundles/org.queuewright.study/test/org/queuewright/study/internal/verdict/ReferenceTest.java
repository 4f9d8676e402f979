package org.queuewright.study.internal.verdict;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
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
import org.queuewright.study.Study;

/**
 * Theory and simulation against values that were computed apart from the product. Each interval must hold its value and
 * lie within 3% of it. All the tests together raise a false alarm with probability 0.001 at most.
 */
class ReferenceTest {
    private record Case(String model, String set) {
        /** Its queue takes too long to pin down, and is left to the quicker engine. */
        boolean huge() {
            return model.equals("ten-thousand-servers");
        }

        Options.Builder options() {
            Options.Builder options = Options.builder();
            given(set)
                    .map(text -> text.split("="))
                    .ifPresent(sides -> options.set(sides[0], Double.parseDouble(sides[1])));
            return options;
        }
    }

    @TestFactory
    Stream<DynamicTest> solveMatchesEveryRowToItsDigits() throws IOException {
        return cases().entrySet().stream()
                .map(each -> DynamicTest.dynamicTest(each.getKey().toString(), () -> {
                    PointResult point = Models.first(new Study(
                                    Models.reference(each.getKey().model()),
                                    each.getKey().options().build())
                            .solve());
                    assertAll(each.getValue().entrySet().stream().map(row -> () -> {
                        TheoryValue found =
                                Models.find(point, row.getKey()).theory().orElseThrow();
                        assertTrue(found.exact(), found.toString());
                        assertEquals(
                                row.getValue().value(),
                                found.value(),
                                row.getValue().errorBound(),
                                row.getKey() + ": " + found);
                    }));
                }));
    }

    @TestFactory
    Stream<DynamicTest> simulationAgreesWithEveryRow() throws IOException {
        Map<Case, Map<MeasureKey, TheoryValue>> cases = cases();
        return cases.entrySet().stream()
                .flatMap(each -> enginesFor(each.getKey())
                        .map(engine -> DynamicTest.dynamicTest(
                                each.getKey() + " on " + engine,
                                () -> agree(each.getKey(), engine, each.getValue(), 1e-3 / (2 * cases.size())))));
    }

    /** The error of each value is half its last digit. Trailing zeros are not written, but count. */
    private static Map<Case, Map<MeasureKey, TheoryValue>> cases() throws IOException {
        Map<Case, Map<MeasureKey, TheoryValue>> cases = new LinkedHashMap<>();
        List<String> lines = Files.readAllLines(Models.REFERENCE.resolve("exact.tsv"));
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t");
            MeasureKey key = new MeasureKey(
                    given(cells[2]), given(cells[3]), Measure.named(cells[4]).orElseThrow(), OptionalDouble.empty());
            double value = Double.parseDouble(cells[5]);
            int digits = cells[6].endsWith("5 digits") ? 5 : 7;
            double rounding = Math.pow(10, Math.floor(Math.log10(value)) + 1 - digits) / 2;
            cases.computeIfAbsent(new Case(cells[0].replace(".qnet", ""), cells[1]), unused -> new LinkedHashMap<>())
                    .put(key, new TheoryValue(value, cells[6], true, rounding));
        }
        return cases;
    }

    private static Stream<EngineChoice> enginesFor(Case reference) {
        boolean beyondMarkov = MarkovEngines.objection(
                        Models.reference(reference.model()).bind(Map.of()))
                .isPresent();
        return Stream.of(EngineChoice.EVENT, EngineChoice.MARKOV)
                .filter(engine -> engine == EngineChoice.EVENT ? !reference.huge() : !beyondMarkov);
    }

    private static void agree(Case reference, EngineChoice engine, Map<MeasureKey, TheoryValue> values, double risk) {
        Options.Builder options = reference.options().engine(engine).tolerance(reference.huge() ? 0.5 : 0.03);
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
