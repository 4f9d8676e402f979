package org.queuewright.theory;

import java.util.List;
import org.queuewright.core.result.Overload;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.theory.internal.Coverage;
import org.queuewright.theory.internal.Solvers;
import org.queuewright.theory.internal.solver.Analysis;
import org.queuewright.theory.internal.solver.Findings;
import org.queuewright.theory.internal.station.BirthDeath;
import org.queuewright.theory.internal.traffic.Overloads;

/** Tells from the traffic equations when a scenario has no steady state. */
public final class Stability {
    private Stability() {}

    /**
     * The nodes that plainly cannot keep up, in the order of the file. A stable scenario has none, but an empty list
     * does not prove stability.
     * It is empty too for a scenario with a feature that the traffic equations do not know.
     */
    public static List<Overload> of(Scenario scenario) {
        if (!Coverage.knows(scenario)) {
            return List.of();
        }
        Analysis analysis = Analysis.of(scenario);
        Findings findings = Solvers.run(List.of(new BirthDeath()), analysis);
        return Overloads.find(analysis.structure(), analysis.flowsGiven(findings));
    }
}
