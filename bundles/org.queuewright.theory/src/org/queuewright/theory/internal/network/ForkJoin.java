package org.queuewright.theory.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Station;
import org.queuewright.theory.internal.solver.Analysis;
import org.queuewright.theory.internal.solver.Figures;
import org.queuewright.theory.internal.solver.Findings;
import org.queuewright.theory.internal.solver.LoadedStation;
import org.queuewright.theory.internal.solver.NotApplicable;
import org.queuewright.theory.internal.solver.Solver;
import org.queuewright.theory.internal.traffic.Structure;

/**
 * A Poisson stream that forks to two like M/M/1 stations and is joined again (Flatto and Hahn; Nelson and Tantawi).
 * Their queues rise together, so the later of two tasks takes less than the longer of two independent times would.
 */
public final class ForkJoin implements Solver {
    private static final String METHOD = "Nelson-Tantawi";

    @Override
    public void solve(Analysis analysis, Findings findings) {
        Structure structure = analysis.structure();
        for (int node = 0; node < structure.size(); node++) {
            if (structure.node(node) instanceof Join) {
                try {
                    solve(analysis, node, findings);
                } catch (NotApplicable e) {
                    findings.decline(node, METHOD, e.getMessage());
                }
            }
        }
    }

    private static void solve(Analysis analysis, int join, Findings findings) throws NotApplicable {
        Structure structure = analysis.structure();
        int[] branches = structure.predecessors(join);
        NotApplicable.unless(branches.length == 2, "an exact time is known only for two branches");
        int[] forks = structure.predecessors(branches[0]);
        NotApplicable.unless(
                forks.length == 1
                        && structure.node(forks[0]) instanceof Fork
                        && structure.successors(forks[0]).length == 2
                        && branches[0] != branches[1]
                        && IntStream.of(branches)
                                .allMatch(branch -> structure.node(branch) instanceof Station
                                        && structure.successors(branch).length == 1
                                        && Arrays.equals(structure.predecessors(branch), forks)),
                "each branch must be one station that only the fork feeds and that leads only to the join");
        NotApplicable.unless(!structure.mayBeBlocked(join), "a full node further on can hold its jobs back");
        LoadedStation first = analysis.inputs().isolate(branches[0]);
        LoadedStation second = analysis.inputs().isolate(branches[1]);
        double[] rates = analysis.inputs().openRates(forks[0]);
        for (LoadedStation branch : List.of(first, second)) {
            branch.requireAllAreServed();
            NotApplicable.unless(
                    branch.servers() == 1
                            && branch.discipline() == Discipline.FCFS
                            && branch.serviceRate() == first.serviceRate(),
                    "both branches must have one server, the same rate, and serve in order of arrival");
        }
        NotApplicable.unless(
                IntStream.of(branches)
                        .flatMap(branch -> IntStream.of(
                                structure.topology().incoming(branch).get(0),
                                structure.topology().outgoing(branch).get(0)))
                        .mapToObj(structure.scenario().links()::get)
                        .allMatch(link ->
                                link.jobClass().isEmpty() && link.becomes().isEmpty()),
                "every job must send a task down both branches, in its own class");
        double load = first.stableLoad();
        double oneTask = 1 / (first.serviceRate() - first.totalRate());
        double bothTasks = (12 - load) / 8 * oneTask;
        findings.add(forks[0], figures(rates, 1, bothTasks));
        findings.add(join, figures(rates, 2, bothTasks - oneTask));
    }

    /** A place that each job enters so many times, for a mean time each. */
    private static Figures figures(double[] rates, int entries, double time) {
        return (jobClass, measure, at) -> {
            double rate = Figures.rateOf(rates, jobClass);
            double value =
                    switch (measure) {
                        case ARRIVAL_RATE -> entries * rate;
                        case THROUGHPUT -> rate;
                        case NUMBER_PRESENT -> entries * rate * time;
                        case RESPONSE_TIME -> rate > 0 ? time : Double.NaN;
                        default -> Double.NaN;
                    };
            return Figures.exact(value, METHOD);
        };
    }
}
