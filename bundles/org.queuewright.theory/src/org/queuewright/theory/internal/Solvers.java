package org.queuewright.theory.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Solution;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.theory.internal.approximate.ApproximateMva;
import org.queuewright.theory.internal.approximate.Decomposition;
import org.queuewright.theory.internal.network.ClosedNetwork;
import org.queuewright.theory.internal.network.FlowBalance;
import org.queuewright.theory.internal.network.ForkJoin;
import org.queuewright.theory.internal.solver.Analysis;
import org.queuewright.theory.internal.solver.Findings;
import org.queuewright.theory.internal.solver.NetworkTotals;
import org.queuewright.theory.internal.solver.Solver;
import org.queuewright.theory.internal.solver.SystemMeasures;
import org.queuewright.theory.internal.station.BatchArrivals;
import org.queuewright.theory.internal.station.BirthDeath;
import org.queuewright.theory.internal.station.Cobham;
import org.queuewright.theory.internal.station.LoadDependent;
import org.queuewright.theory.internal.station.PreemptivePriority;
import org.queuewright.theory.internal.station.RenewalArrivals;
import org.queuewright.theory.internal.station.ShortestFirst;
import org.queuewright.theory.internal.station.SymmetricQueue;

/** The one registration of every method, and the running of them. */
public final class Solvers {
    /** Where two give the same figure, the first exact one wins. A solver may build on those before it. */
    public static final List<Solver> ALL = List.of(
            new BirthDeath(),
            new LoadDependent(),
            new SymmetricQueue(),
            new Cobham(),
            new PreemptivePriority(),
            new ShortestFirst(),
            new RenewalArrivals(),
            new BatchArrivals(),
            new ClosedNetwork(),
            new ForkJoin(),
            new NetworkTotals(),
            new FlowBalance(),
            new Decomposition(),
            new ApproximateMva(),
            // Again, for the stations that have been solved or approximated since.
            new NetworkTotals(),
            new SystemMeasures());

    private Solvers() {}

    public static Findings run(List<Solver> solvers, Analysis analysis) {
        Findings findings = new Findings();
        Optional<String> objection = analysis.structure().objection();
        objection.ifPresent(
                reason -> IntStream.range(Findings.NETWORK, analysis.structure().size())
                        .forEach(node -> findings.decline(node, "formulas", reason)));
        solvers.stream()
                .filter(solver -> objection.isEmpty() || solver.takesAnyNetwork())
                .forEach(solver -> solver.solve(analysis, findings));
        return findings;
    }

    public static Solution solve(List<Solver> solvers, Scenario scenario, List<MeasureKey> wanted) {
        return new SolutionBuilder(scenario, run(solvers, Analysis.of(scenario))).build(wanted);
    }
}
