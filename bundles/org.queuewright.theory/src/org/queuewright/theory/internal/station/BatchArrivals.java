package org.queuewright.theory.internal.station;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.scenario.Branch;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Source;
import org.queuewright.theory.internal.solver.Analysis;
import org.queuewright.theory.internal.solver.Figures;
import org.queuewright.theory.internal.solver.Findings;
import org.queuewright.theory.internal.solver.LoadedStation;
import org.queuewright.theory.internal.solver.NotApplicable;
import org.queuewright.theory.internal.solver.Solver;
import org.queuewright.theory.internal.traffic.Structure;

/**
 * M^X/G/1: one server fed by sources of batches at Poisson instants. A batch waits as one long job would, by the
 * Pollaczek-Khinchine formula, and each of its jobs also waits for those before it in the batch (Burke).
 */
public final class BatchArrivals implements Solver {
    private static final String METHOD = "M^X/G/1";

    @Override
    public void solve(Analysis analysis, Findings findings) {
        Structure structure = analysis.structure();
        for (int node : structure.stations()) {
            boolean batches = IntStream.of(structure.predecessors(node))
                    .anyMatch(sender -> structure.node(sender) instanceof Source source
                            && !source.batch().equals(Source.SINGLY));
            if (batches && structure.scenario().slot().isEmpty() && !structure.mayBeBlocked(node)) {
                try {
                    findings.add(node, solve(analysis, node));
                } catch (NotApplicable e) {
                    findings.decline(node, METHOD + ", " + BatchServers.METHOD, e.getMessage());
                }
            }
        }
    }

    private static Figures solve(Analysis analysis, int node) throws NotApplicable {
        List<Batches> streams = streams(analysis.structure(), node);
        NotApplicable.unless(analysis.flows().isExact(node), "the rate of its jobs is not known");
        LoadedStation station =
                LoadedStation.of(analysis.structure(), node, analysis.flows().rates(node));
        NotApplicable.unless(station.totalRate() > 0, "no job reaches it");
        NotApplicable.unless(station.servers() != Node.UNLIMITED, "it has unlimited servers");
        station.requireAllAreServed();
        if (station.servers() != 1) {
            NotApplicable.unless(streams.size() == 1, "with several servers the formula is for one source");
            return BatchServers.figures(station, streams.get(0).batch());
        }
        boolean anyOrder = streams.size() == 1
                && station.preemption() == Preemption.NONE
                && EnumSet.of(Discipline.LCFS, Discipline.RANDOM).contains(station.discipline());
        NotApplicable.unless(
                station.discipline() == Discipline.FCFS || anyOrder,
                "the formula assumes that batches are served in order of arrival");
        double load = station.stableLoad();
        double residual = PriorityTerms.residualWork(
                station, IntStream.of(station.classes()).boxed().toList());
        for (Batches stream : streams) {
            Distribution service = station.service(stream.jobClass());
            NotApplicable.unless(
                    service.cdf(0) == 0, "a service can take no time, so several jobs of a batch may start at once");
            residual += stream.rate() * stream.batch().mean() * stream.before() * service.mean() * service.mean();
        }
        Map<Integer, Means> byClass = new TreeMap<>();
        for (Batches stream : streams) {
            Distribution batch = stream.batch();
            double service = station.service(stream.jobClass()).mean();
            double first = (1 - batch.cdf(0)) / batch.mean();
            byClass.merge(
                    stream.jobClass(),
                    Means.lossless(
                            stream.rate() * batch.mean(),
                            service,
                            1 - (1 - load) * first,
                            residual / (1 - load) + stream.before() * service),
                    Means::plus);
        }
        return MeanFigures.summing(METHOD, 1, byClass).withIdleServer(station, load);
    }

    private static List<Batches> streams(Structure structure, int node) throws NotApplicable {
        List<Batches> streams = new ArrayList<>();
        for (int sender : structure.predecessors(node)) {
            if (!(structure.node(sender) instanceof Source source) || structure.successors(sender).length > 1) {
                throw new NotApplicable(
                        "the formula needs every job to come straight from a source that feeds no other node");
            }
            NotApplicable.unless(
                    source.interarrival().exponentialRate().isPresent(),
                    "the gaps between batches are not independent and exponential");
            NotApplicable.unless(
                    source.batch().renewal() && source.batch().mean() > 0,
                    "the sizes of the batches depend on each other, or are all zero");
            for (Branch branch : structure.topology().branches(sender, source.jobClass(), Link.Trigger.DONE)) {
                streams.add(new Batches(
                        source.interarrival().exponentialRate().orElseThrow(), source.batch(), branch.jobClass()));
            }
        }
        return streams;
    }

    /** The batches of one source. */
    private record Batches(double rate, Distribution batch, int jobClass) {
        /** The mean number of jobs before a job in its batch. Large batches hold more jobs, so they count for more. */
        double before() {
            return (batch.secondMoment() / batch.mean() - 1) / 2;
        }
    }
}
