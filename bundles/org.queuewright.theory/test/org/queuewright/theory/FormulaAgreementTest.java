package org.queuewright.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.theory.Models.exp;
import static org.queuewright.theory.Models.ordered;
import static org.queuewright.theory.Models.twoClasses;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.WhenFull;
import org.queuewright.theory.internal.Solvers;
import org.queuewright.theory.internal.network.FlowBalance;
import org.queuewright.theory.internal.solver.Analysis;
import org.queuewright.theory.internal.solver.Figures;
import org.queuewright.theory.internal.solver.Solver;
import org.queuewright.theory.internal.station.BirthDeath;
import org.queuewright.theory.internal.station.Cobham;
import org.queuewright.theory.internal.station.PreemptivePriority;
import org.queuewright.theory.internal.station.ShortestFirst;
import org.queuewright.theory.internal.station.SymmetricQueue;

/** Only the first exact value is ever shown, so the others are held to it here. */
class FormulaAgreementTest {
    private static final List<Solver> FORMULAS = List.of(
            new BirthDeath(),
            new SymmetricQueue(),
            new Cobham(),
            new PreemptivePriority(),
            new ShortestFirst(),
            new FlowBalance());

    @ParameterizedTest
    @CsvSource({
        "FCFS, NONE",
        "RANDOM, NONE",
        "LCFS, NONE",
        "LCFS, RESUME",
        "LCFS, RESAMPLE",
        "PS, NONE",
        "PRIORITY, NONE",
        "PRIORITY, RESUME",
        "PRIORITY, RESAMPLE",
        "SJF, NONE",
        "SRPT, NONE"
    })
    void allThatApplyAgree(Discipline discipline, Preemption preemption) {
        int compared = 0;
        for (int servers : new int[] {1, 3, 10_000}) {
            for (int places : new int[] {0, 4, Node.UNLIMITED}) {
                for (double load : new double[] {0.6, 0.9999}) {
                    Queue queue = ordered(discipline, preemption).withCapacity(places, WhenFull.DROP);
                    compared += compare(twoClasses(0.3 * load * servers, 0.7 * load * servers, queue, servers, exp(1)));
                }
            }
        }
        assertTrue(compared > 100, compared + " comparisons");
    }

    private static int compare(ScenarioBuilder model) {
        Analysis analysis = Analysis.of(model.build());
        List<Figures> found =
                Solvers.run(FORMULAS, analysis).of(analysis.structure().stations()[0]);
        int compared = 0;
        for (OptionalInt jobClass : List.of(OptionalInt.empty(), OptionalInt.of(0), OptionalInt.of(1))) {
            for (Measure measure : Measure.values()) {
                OptionalDouble at =
                        measure == Measure.STATE_PROBABILITY ? OptionalDouble.of(0) : OptionalDouble.empty();
                List<TheoryValue> values = found.stream()
                        .flatMap(figures -> figures.value(jobClass, measure, at).stream())
                        .toList();
                for (int other = 1; other < values.size(); other++) {
                    double first = values.get(0).value();
                    assertEquals(
                            first, values.get(other).value(), 1e-8 * first + Double.MIN_NORMAL, measure + " " + values);
                    compared++;
                }
            }
        }
        return compared;
    }
}
