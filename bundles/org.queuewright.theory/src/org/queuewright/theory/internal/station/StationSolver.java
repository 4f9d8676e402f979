package org.queuewright.theory.internal.station;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.queuewright.theory.internal.solver.Analysis;
import org.queuewright.theory.internal.solver.Figures;
import org.queuewright.theory.internal.solver.Findings;
import org.queuewright.theory.internal.solver.LoadedStation;
import org.queuewright.theory.internal.solver.NotApplicable;
import org.queuewright.theory.internal.solver.Solver;

/** A method for one station with Poisson arrivals. It is tried on every station of an open network. */
public abstract class StationSolver implements Solver {
    private static final String ALL_OF_THEM = "formulas for Poisson arrivals";

    @Override
    public final void solve(Analysis analysis, Findings findings) {
        Map<LoadedStation.Kind, Figures> solved = new HashMap<>();
        for (int node : analysis.structure().stations()) {
            if (analysis.inputs().routes().chainsAt(node).length > 0) {
                continue;
            }
            Optional<String> theorem = analysis.inputs().theorem(node);
            String declining = theorem.isPresent() ? "Jackson, BCMP" : ALL_OF_THEM;
            try {
                LoadedStation station = analysis.inputs().isolate(node);
                declining = method();
                if (concerns(station)) {
                    LoadedStation.Kind kind = station.kind();
                    Figures figures = solved.containsKey(kind) ? solved.get(kind) : solve(station);
                    solved.put(kind, figures);
                    findings.add(node, theorem.map(figures::named).orElse(figures));
                }
            } catch (NotApplicable e) {
                findings.decline(node, declining, e.getMessage());
            }
        }
    }

    abstract String method();

    /** A method for one discipline has nothing to say about the others, not even why it does not apply. */
    boolean concerns(LoadedStation station) {
        return true;
    }

    abstract Figures solve(LoadedStation station) throws NotApplicable;
}
