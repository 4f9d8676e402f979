package org.queuewright.theory;

import java.util.List;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Solution;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.theory.internal.Solvers;

/** What queueing theory says about a scenario. */
public final class Theory {
    private Theory() {}

    /**
     * The steady-state values of those wanted figures that some method gives, and the reasons for the rest. Counts over
     * a horizon are passed over. A station that can be solved on its own is, even if another part is unstable.
     */
    public static Solution solve(Scenario scenario, List<MeasureKey> wanted) {
        return Solvers.solve(Solvers.ALL, scenario, wanted);
    }
}
