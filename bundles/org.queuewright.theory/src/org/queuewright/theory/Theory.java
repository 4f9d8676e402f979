package org.queuewright.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.Solution;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.theory.internal.Solvers;
import org.queuewright.theory.internal.chain.ChainSolver;
import org.queuewright.theory.internal.chain.Deadlocks;
import org.queuewright.theory.internal.solver.Solver;

/**
 * What queueing theory says about a scenario. A method that takes {@code cancelled} asks it every few milliseconds while
 * it works on a Markov chain, and throws {@link java.util.concurrent.CancellationException} once it is true.
 */
public final class Theory {
    private Theory() {}

    /** The steady state within {@link Reach#QUICK}. */
    public static Solution solve(Scenario scenario, List<MeasureKey> wanted) {
        return solve(scenario, wanted, Reach.QUICK, () -> false);
    }

    /**
     * The steady-state values of those wanted figures that some method gives, and the reasons for the rest. Counts over
     * a horizon are passed over. A station that can be solved on its own is, even if another part is unstable.
     */
    public static Solution solve(Scenario scenario, List<MeasureKey> wanted, Reach reach, BooleanSupplier cancelled) {
        List<Solver> solvers = new ArrayList<>(Solvers.ALL);
        solvers.add(new ChainSolver(wanted, reach, cancelled));
        return Solvers.solve(solvers, scenario, wanted);
    }

    /**
     * The expected time averages, rates and counts of a run that starts as a simulation does, is measured from
     * {@code warmup} on, and stops at {@code horizon}. The scenario need not be stable.
     */
    public static Solution solveToHorizon(
            Scenario scenario,
            List<MeasureKey> wanted,
            double warmup,
            double horizon,
            Reach reach,
            BooleanSupplier cancelled) {
        if (!(warmup >= 0 && warmup < horizon)) {
            throw new IllegalArgumentException(
                    "the warm-up " + warmup + " must lie from 0 to below the horizon " + horizon);
        }
        return new ChainSolver(wanted, reach, cancelled).toHorizon(scenario, warmup, horizon);
    }

    /** The deadlock that every run comes to sooner or later. An empty answer does not prove that there is none. */
    public static Optional<Diagnosis> certainDeadlock(Scenario scenario, Reach reach, BooleanSupplier cancelled) {
        return Deadlocks.certain(scenario, reach, cancelled);
    }
}
