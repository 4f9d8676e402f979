package org.queuewright.theory.internal.network;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Sink;
import org.queuewright.core.scenario.Station;
import org.queuewright.theory.internal.solver.Analysis;
import org.queuewright.theory.internal.solver.Figures;
import org.queuewright.theory.internal.solver.Findings;
import org.queuewright.theory.internal.solver.LoadedStation;
import org.queuewright.theory.internal.solver.NotApplicable;
import org.queuewright.theory.internal.solver.Solver;
import org.queuewright.theory.internal.solver.StableFlows;
import org.queuewright.theory.internal.station.MeanFigures;
import org.queuewright.theory.internal.station.Means;
import org.queuewright.theory.internal.station.UndelayedFigures;
import org.queuewright.theory.internal.traffic.Structure;

/**
 * What holds in any stable network whatever the distributions are: each station serves what it is sent, and is busy for
 * that rate times the mean service time (the utilization law). At a pure delay that settles the times too.
 */
public final class FlowBalance implements Solver {
    private static final String METHOD = "flow balance";

    @Override
    public void solve(Analysis analysis, Findings findings) {
        Structure structure = analysis.structure();
        StableFlows flows = new StableFlows(analysis, findings);
        boolean whole = !structure.hasClosedClass();
        boolean forks = structure.scenario().nodes().stream().anyMatch(Fork.class::isInstance);
        double[] finishing = new double[structure.classes()];
        for (int node = 0; node < structure.size(); node++) {
            boolean lossless = flows.isCertain(node) && !structure.losesJobs(node);
            whole &= lossless;
            if (lossless && structure.node(node) instanceof Sink && !forks) {
                double[] rates = flows.rates(node);
                findings.add(node, Figures.throughput(rates).named(METHOD));
                Arrays.setAll(finishing, jobClass -> finishing[jobClass] + rates[jobClass]);
            } else if (lossless && structure.node(node) instanceof Station) {
                try {
                    findings.add(node, figures(flows.station(node)));
                } catch (NotApplicable e) {
                    findings.decline(node, METHOD, e.getMessage());
                }
            }
        }
        if (whole && !forks) {
            findings.add(Findings.NETWORK, Figures.throughput(finishing).named(METHOD));
            findings.add(
                    Findings.NETWORK,
                    (jobClass, measure, at) -> Figures.exact(
                            measure == Measure.LOSS_PROBABILITY && jobClass.isEmpty() ? 0 : Double.NaN, METHOD));
        }
    }

    private static Figures figures(LoadedStation station) throws NotApplicable {
        if (station.servers() == Node.UNLIMITED) {
            return new UndelayedFigures(METHOD, station);
        }
        boolean shares = station.discipline() == Discipline.PS;
        Map<Integer, Means> byClass = new TreeMap<>();
        for (int jobClass : station.classes()) {
            double rate = station.rate(jobClass);
            double queued = shares ? 0 : Double.NaN;
            byClass.put(
                    jobClass,
                    new Means(
                            0,
                            rate,
                            queued,
                            0,
                            rate,
                            queued,
                            Double.NaN,
                            rate * station.service(jobClass).mean()));
        }
        return MeanFigures.summing(METHOD, station.servers(), byClass);
    }
}
