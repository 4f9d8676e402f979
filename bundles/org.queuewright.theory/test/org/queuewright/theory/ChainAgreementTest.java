package org.queuewright.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.theory.Models.desk;
import static org.queuewright.theory.Models.dropping;
import static org.queuewright.theory.Models.exp;
import static org.queuewright.theory.Models.forkJoin;
import static org.queuewright.theory.Models.ordered;
import static org.queuewright.theory.Models.repairShop;
import static org.queuewright.theory.Models.tandem;
import static org.queuewright.theory.Models.twoClasses;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Erlang;
import org.queuewright.core.distribution.Geometric;
import org.queuewright.core.distribution.Hyperexponential;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Solution;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.theory.internal.Solvers;

/** The chain and the formulas share no rules, so each holds the other to account. */
class ChainAgreementTest {
    private static final Distribution STEADY = new Erlang(3, 1);
    private static final Distribution ERRATIC = new Hyperexponential(1, 2);

    static Stream<Named<ScenarioBuilder>> models() {
        return Stream.of(
                Named.of("M/M/1 at load 0.99", desk(exp(0.99), Queue.DEFAULT, 1, exp(1))),
                Named.of("M/M/500", desk(exp(480), Queue.DEFAULT, 500, exp(1))),
                Named.of("overloaded M/M/2/50", desk(exp(30), dropping(48), 2, exp(2))),
                Named.of("Erlang A", desk(exp(48), Queue.DEFAULT.withPatience(exp(0.5)), 50, exp(1))),
                Named.of("M/E3/1", desk(exp(0.9), Queue.DEFAULT, 1, STEADY)),
                Named.of("M/H2/1", desk(exp(0.9), Queue.DEFAULT, 1, ERRATIC)),
                Named.of("M/H2/4/4", desk(exp(3), dropping(0), 4, ERRATIC)),
                Named.of("M/E3/inf", desk(exp(2), Queue.DEFAULT, Node.UNLIMITED, STEADY)),
                Named.of("H2/M/3", desk(ERRATIC, Queue.DEFAULT, 3, exp(0.5))),
                Named.of("batches", Models.batches(0.4, new Geometric(0.4), 2)),
                Named.of("PS", desk(exp(1.2), ordered(Discipline.PS, Preemption.NONE), 2, ERRATIC)),
                Named.of(
                        "LCFS-resume",
                        desk(exp(0.08), ordered(Discipline.LCFS, Preemption.RESUME), 1, new Erlang(2, 1))),
                Named.of("random order", twoClasses(0.3, 0.4, ordered(Discipline.RANDOM, Preemption.NONE), 1, exp(1))),
                Named.of(
                        "Cobham",
                        twoClasses(0.3, 0.4, ordered(Discipline.PRIORITY, Preemption.NONE), 1, STEADY, exp(2))),
                Named.of(
                        "preemptive",
                        twoClasses(0.3, 0.3, ordered(Discipline.PRIORITY, Preemption.RESUME), 1, exp(2), STEADY)),
                Named.of("Jackson", tandem(exp(0.7), Queue.DEFAULT, exp(1), Queue.DEFAULT, exp(1.2))),
                Named.of("closed", repairShop(12, STEADY, Queue.DEFAULT, 2, exp(3))),
                Named.of("fork-join", forkJoin(0.6, exp(1), exp(1))));
    }

    @ParameterizedTest
    @MethodSource("models")
    void agreesWithTheFormulasWithinItsStatedError(ScenarioBuilder model) {
        Scenario scenario = model.build();
        Solution chain = Chains.solve(model);
        int compared = 0;
        for (Map.Entry<MeasureKey, TheoryValue> entry : Solvers.solve(Solvers.ALL, scenario, Chains.keys(scenario))
                .values()
                .entrySet()) {
            TheoryValue formula = entry.getValue();
            TheoryValue found = chain.values().get(entry.getKey());
            if (formula.exact() && found != null) {
                double allowed =
                        Math.min(1e-8 * Math.max(1, formula.value()), found.errorBound() + formula.errorBound());
                assertEquals(formula.value(), found.value(), allowed, entry.getKey() + " " + found);
                compared++;
            }
        }
        assertTrue(compared >= 8, chain.declined().toString());
    }
}
