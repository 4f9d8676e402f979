package org.queuewright.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.theory.Models.blocking;
import static org.queuewright.theory.Models.dropping;
import static org.queuewright.theory.Models.exp;
import static org.queuewright.theory.Models.ordered;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Geometric;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Solution;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.WhenFull;

/** Chains that were solved apart from the product. */
class ChainReferenceTest {
    private static final Map<String, Solution> SOLVED = new HashMap<>();

    @ParameterizedTest
    @CsvFileSource(files = "test/chain-reference-values.tsv", delimiter = '\t', numLinesToSkip = 1)
    void agreesToTheDigitsGiven(String model, String node, String jobClass, String measure, double expected) {
        Solution solution = SOLVED.computeIfAbsent(model, name -> {
            Scenario scenario = named(name).build();
            return Theory.solve(scenario, Chains.keys(scenario), Reach.FULL, () -> false);
        });
        MeasureKey key = new MeasureKey(
                Optional.of(node.replaceAll("[\\[\\]]", "")).filter(name -> !name.equals("-")),
                Optional.of(jobClass).filter(name -> !name.equals("-")),
                Measure.named(measure).orElseThrow(),
                OptionalDouble.empty());
        int digits = model.startsWith("post-office") ? 5 : 7;
        assertEquals(
                expected, Chains.value(solution, key), Math.pow(10, Math.floor(Math.log10(expected)) + 1 - digits) / 2);
        assertTrue(solution.values().get(key).exact());
    }

    private static ScenarioBuilder named(String model) {
        return switch (model) {
            case "priority-slotted" -> slotted(Preemption.NONE, new double[] {0.2, 0.3}, exp(0.5));
            case "priority-slotted-preemptive" ->
                slotted(Preemption.RESAMPLE, new double[] {0.15, 0.2, 0.2}, exp(0.9), exp(0.7), exp(0.5));
            case "post-office" -> Chains.postOffice(Routing.Rule.SHORTEST_QUEUE);
            case "post-office-naive" -> Chains.postOffice(Routing.Rule.FEWEST_WAITING);
            case "assembly-line" -> Chains.assembly(10, WhenFull.DROP);
            case "assembly-line-blocking" ->
                Chains.machines(5, 3, WhenFull.BLOCK).path("M0", "M1", "M2", "M3", "M4");
            case "blocking-line" ->
                new ScenarioBuilder()
                        .source("In", exp(1))
                        .station("Cut", dropping(4), 1, exp(1.3))
                        .station("Paint", blocking(1), 1, exp(1.1))
                        .sink("Out")
                        .path("In", "Cut", "Paint", "Out");
            default -> throw new IllegalArgumentException(model);
        };
    }

    private static ScenarioBuilder slotted(Preemption preemption, double[] chances, Distribution... service) {
        ScenarioBuilder builder = new ScenarioBuilder().slotted(1);
        for (int rank = 1; rank <= chances.length; rank++) {
            builder.openClass("P" + rank, rank).source("In" + rank, "P" + rank, new Geometric(chances[rank - 1]));
        }
        builder.station("Desks", ordered(Discipline.PRIORITY, preemption), 2, service)
                .sink("Out")
                .path("Desks", "Out");
        IntStream.rangeClosed(1, chances.length).forEach(rank -> builder.path("In" + rank, "Desks"));
        return builder;
    }
}
