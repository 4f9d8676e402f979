package org.queuewright.theory.internal.station;

import org.queuewright.theory.internal.solver.Analysis;
import org.queuewright.theory.internal.solver.Figures;
import org.queuewright.theory.internal.solver.Findings;
import org.queuewright.theory.internal.solver.LoadedStation;
import org.queuewright.theory.internal.solver.NotApplicable;
import org.queuewright.theory.internal.solver.Solver;

/** A method for one station with Poisson arrivals. It is tried on every station of the network. */
public abstract class StationSolver implements Solver {
    @Override
    public final void solve(Analysis analysis, Findings findings) {
        for (int node : analysis.structure().stations()) {
            try {
                findings.add(node, solve(analysis.inputs().isolate(node)));
            } catch (NotApplicable e) {
                findings.decline(node, method(), e.getMessage());
            }
        }
    }

    abstract String method();

    abstract Figures solve(LoadedStation station) throws NotApplicable;
}
