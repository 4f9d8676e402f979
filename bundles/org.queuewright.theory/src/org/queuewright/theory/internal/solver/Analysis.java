package org.queuewright.theory.internal.solver;

import java.util.stream.IntStream;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.theory.internal.traffic.Fates;
import org.queuewright.theory.internal.traffic.Flows;
import org.queuewright.theory.internal.traffic.Structure;

/** What all solvers need to know about a scenario, worked out once. */
public record Analysis(Structure structure, Flows flows, PoissonInputs inputs) {
    public static Analysis of(Scenario scenario) {
        Structure structure = new Structure(scenario);
        Flows flows = new Flows(structure, Fates.UNKNOWN);
        return new Analysis(structure, flows, new PoissonInputs(structure, flows));
    }

    /** The flows, carried on through those stations that lose jobs and have been solved. */
    public Flows flowsGiven(Findings findings) {
        return IntStream.of(structure.stations()).anyMatch(structure::losesJobs)
                ? new Flows(structure, findings)
                : flows;
    }
}
