package org.queuewright.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.queuewright.theory.Models.exact;
import static org.queuewright.theory.Models.exp;
import static org.queuewright.theory.Models.forkJoin;
import static org.queuewright.theory.Models.ordered;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuewright.core.distribution.Erlang;
import org.queuewright.core.distribution.Uniform;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureCatalog;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Solution;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ScenarioBuilder;

/** Values of networks that were worked out apart from the product, to seven digits. */
class NetworkReferenceTest {
    @ParameterizedTest
    @CsvFileSource(files = "test/network-reference-values.tsv", delimiter = '\t', numLinesToSkip = 1)
    void agreesToTheDigitsGiven(String model, String node, String jobClass, String name, double expected) {
        Measure measure = Measure.named(name).orElseThrow();
        MeasureKey all = node.equals("-") ? MeasureKey.ofNetwork(measure) : MeasureKey.of(node, measure);
        double lastDigit = Math.pow(10, Math.floor(Math.log10(expected)) - 6);
        assertEquals(expected, exact(named(model), jobClass.equals("-") ? all : all.forClass(jobClass)), lastDigit / 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"web-shop", "closed-two-classes", "fork-join"})
    void everyMeasureIsExact(String model) {
        Scenario scenario = named(model).build();
        List<MeasureKey> keys = new MeasureCatalog(scenario).keys(false, List.of());
        Solution solution = Theory.solve(scenario, keys);
        assertEquals(keys, List.copyOf(solution.values().keySet()));
        assertEquals(List.of(), solution.declined());
    }

    private static ScenarioBuilder named(String model) {
        return switch (model) {
            case "web-shop" ->
                new ScenarioBuilder()
                        .source("Users", exp(4))
                        .station("Web server", Queue.DEFAULT, 2, exp(7))
                        .station("Database", Queue.DEFAULT, 1, exp(8))
                        .sink("Done")
                        .path("Users", "Web server", "Done")
                        .link("Web server", "Database", 0.6)
                        .path("Database", "Web server");
            case "closed-two-classes" ->
                new ScenarioBuilder()
                        .closedClass("Browse", 1, 8, "Think")
                        .closedClass("Report", 1, 3, "Think")
                        .station("Think", Queue.DEFAULT, Node.UNLIMITED, exp(0.2), new Uniform(5, 15))
                        .station("CPU", ordered(Discipline.PS, Preemption.NONE), 1, new Erlang(3, 0.4), exp(1 / 1.5))
                        .station("Disk", Queue.DEFAULT, 1, exp(2))
                        .path("Think", "CPU", "Disk", "Think");
            case "fork-join" -> forkJoin(0.6, exp(1), exp(1));
            default -> throw new IllegalArgumentException(model);
        };
    }
}
