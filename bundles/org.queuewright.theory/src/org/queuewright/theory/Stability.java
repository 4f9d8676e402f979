package org.queuewright.theory;

import java.util.List;
import org.queuewright.core.result.Overload;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.theory.internal.Solvers;
import org.queuewright.theory.internal.solver.Analysis;
import org.queuewright.theory.internal.solver.Findings;
import org.queuewright.theory.internal.station.BirthDeath;
import org.queuewright.theory.internal.station.LoadDependent;
import org.queuewright.theory.internal.traffic.Overloads;

/** Tells from the traffic equations when a scenario has no steady state. */
public final class Stability {
    private Stability() {}

    /**
     * The nodes that plainly cannot keep up, in the order of the file. A stable scenario has none, but an empty list
     * does not prove stability.
     */
    public static List<Overload> of(Scenario scenario) {

        Analysis analysis = Analysis.of(scenario);
        Findings findings = Solvers.run(List.of(new BirthDeath(), new LoadDependent()), analysis);
        return Overloads.find(analysis.structure(), analysis.flowsGiven(findings));
    }
}
