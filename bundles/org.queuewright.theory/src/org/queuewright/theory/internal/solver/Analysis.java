package org.queuewright.theory.internal.solver;

import java.util.stream.IntStream;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.theory.internal.traffic.Fates;
import org.queuewright.theory.internal.traffic.Flows;
import org.queuewright.theory.internal.traffic.Plain;
import org.queuewright.theory.internal.traffic.Structure;

/** What all solvers need to know about a scenario, worked out once. The structure is that of the {@link Plain} scenario. */
public record Analysis(Scenario scenario, Structure structure, Flows flows, PoissonInputs inputs) {
    public static Analysis of(Scenario scenario) {
        Structure structure = new Structure(Plain.of(scenario));
        Flows flows = new Flows(structure, Fates.UNKNOWN);
        return new Analysis(scenario, structure, flows, new PoissonInputs(structure, flows));
    }

    /** The flows, carried on through those stations that lose jobs and have been solved. */
    public Flows flowsGiven(Findings findings) {
        return IntStream.of(structure.stations()).anyMatch(structure::losesJobs)
                ? new Flows(structure, findings)
                : flows;
    }
}
