package org.queuewright.theory.internal.approximate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.scenario.Branch;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Source;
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
import org.queuewright.theory.internal.station.PriorityTerms;
import org.queuewright.theory.internal.traffic.Structure;

/**
 * Approximates an open network station by station, from the rate and the variability of each stream (Whitt's Queueing
 * Network Analyzer). Each station is the M/M/c queue with its wait scaled by the mean of two squared coefficients of
 * variation, that of the gaps and that of the services (Allen and Cunneen).
 */
public final class Decomposition implements Solver {
    private static final int MOST_SWEEPS = 2000;

    /** The squared coefficient of variation of what a node sends, as a linear function of that of what it gets. */
    private record Response(double constant, double slope) {}

    /** A stream into a node, with its rate. */
    private record Inflow(int from, double rate, Response thinning) {}

    @Override
    public void solve(Analysis analysis, Findings findings) {
        Structure structure = analysis.structure();
        if (IntStream.of(structure.stations()).allMatch(findings::isSolved)) {
            return;
        }
        StableFlows flows = new StableFlows(analysis, findings);
        List<Optional<Response>> responses = IntStream.range(0, structure.size())
                .mapToObj(node -> response(structure, flows, node))
                .toList();
        int[] unknownUpstream =
                structure.nearestUpstream(node -> responses.get(node).isEmpty());
        IntPredicate known =
                node -> unknownUpstream[node] < 0 && responses.get(node).isPresent();
        Map<Integer, List<Inflow>> inflows = inflows(structure, flows, known);
        double[] variability = new double[structure.size()];
        Arrays.fill(variability, 1);
        for (int[] component : analysis.inputs().loops().inOrder()) {
            double change = 1;
            for (int sweep = 0; sweep < MOST_SWEEPS && change > 1e-12; sweep++) {
                change = 0;
                for (int node : component) {
                    if (known.test(node) && inflows.containsKey(node)) {
                        double merged = merge(inflows.get(node), responses, variability);
                        change = Math.max(change, Math.abs(merged - variability[node]));
                        variability[node] = merged;
                    }
                }
            }
        }
        for (int node : structure.stations()) {
            if (known.test(node) && !findings.isSolved(node) && inflows.containsKey(node)) {
                boolean first = IntStream.of(structure.predecessors(node))
                        .allMatch(sender -> structure.node(sender) instanceof Source);
                String method = first ? "Allen-Cunneen" : "two-moment decomposition";
                try {
                    findings.add(node, figures(flows.station(node), variability[node], method));
                } catch (NotApplicable e) {
                    findings.decline(node, method, e.getMessage());
                }
            } else if (!known.test(node)
                    && !findings.isSolved(node)
                    && analysis.inputs().routes().chainsAt(node).length == 0) {
                findings.decline(node, "two-moment approximations", whyNot(structure, node, unknownUpstream[node]));
            }
        }
    }

    private static String whyNot(Structure structure, int node, int unknownSender) {
        if (structure.scenario().slot().isPresent()) {
            return "time is slotted, and the method is for continuous time";
        } else if (structure.losesJobs(node) || structure.mayBeBlocked(node)) {
            return "they assume that every job gets in, waits for its service, and then leaves at once";
        } else if (unknownSender >= 0 && unknownSender != node) {
            return "they need the rate and the variance of the stream that leaves '"
                    + structure.node(unknownSender).name() + "', which are not known";
        }
        return "they need a known rate of jobs, like servers that surely keep up with it, and independent service times of finite variance";
    }

    private static double merge(List<Inflow> inflows, List<Optional<Response>> responses, double[] variability) {
        double weighted = 0;
        double rate = 0;
        for (Inflow inflow : inflows) {
            Response sender = responses.get(inflow.from()).orElseThrow();
            double sent = sender.constant() + sender.slope() * variability[inflow.from()];
            weighted += inflow.rate()
                    * (inflow.thinning().constant() + inflow.thinning().slope() * sent);
            rate += inflow.rate();
        }
        return weighted / rate;
    }

    private static Map<Integer, List<Inflow>> inflows(Structure structure, StableFlows flows, IntPredicate known) {
        Map<Integer, List<Inflow>> inflows = new HashMap<>();
        for (int node : IntStream.range(0, structure.size()).filter(known).toArray()) {
            Routing.Rule rule = structure.node(node).routing().rule();
            double[] rates = flows.rates(node);
            Map<Integer, Double> sent = new TreeMap<>();
            for (int jobClass : structure.classesAt(node)) {
                for (Branch branch : structure.topology().branches(node, jobClass, Link.Trigger.DONE)) {
                    sent.merge(
                            branch.to(),
                            rates[jobClass] * (rule == Routing.Rule.ALL ? 1 : branch.probability()),
                            Double::sum);
                }
            }
            sent.values().removeIf(rate -> rate == 0);
            for (Map.Entry<Integer, Double> stream : sent.entrySet()) {
                double share = stream.getValue() / Figures.rateOf(rates, OptionalInt.empty());
                Response thinning = new Response(rule == Routing.Rule.RANDOM ? 1 - share : 0, share);
                inflows.computeIfAbsent(stream.getKey(), key -> new ArrayList<>())
                        .add(new Inflow(node, stream.getValue(), thinning));
            }
        }
        return inflows;
    }

    private static Optional<Response> response(Structure structure, StableFlows flows, int node) {
        if (!flows.isCertain(node) || structure.losesJobs(node)) {
            return Optional.empty();
        }
        if (structure.node(node) instanceof Source source) {
            Distribution batch = source.batch();
            double variability =
                    batch.mean() * Math.pow(source.interarrival().cv(), 2) + batch.variance() / batch.mean();
            return Optional.of(new Response(variability, 0))
                    .filter(found ->
                            source.interarrival().renewal() && batch.renewal() && Double.isFinite(variability));
        }
        if (!(structure.node(node) instanceof Station)) {
            return Optional.of(new Response(0, 1));
        }
        try {
            LoadedStation station = flows.station(node);
            double busy = Math.pow(station.stableLoad(), 2);
            double constant =
                    busy == 0 ? 0 : busy * (1 + (serviceVariability(station) - 1) / Math.sqrt(station.servers()));
            return Optional.of(new Response(constant, 1 - busy)).filter(found -> Double.isFinite(constant));
        } catch (NotApplicable e) {
            return Optional.empty();
        }
    }

    /** A symmetric queue behaves as if its services were exponential. */
    private static double serviceVariability(LoadedStation station) throws NotApplicable {
        double squares = 0;
        for (int jobClass : station.classes()) {
            squares += station.rate(jobClass) * station.service(jobClass).secondMoment();
        }
        return station.isSymmetric() ? 1 : squares * station.totalRate() / Math.pow(station.work(), 2) - 1;
    }

    private static Figures figures(LoadedStation station, double arrivals, String method) throws NotApplicable {
        station.requireOrderBlindToSize();
        if (!station.isSymmetric()) {
            station.requireNoPreemption();
        }
        double work = station.work();
        NotApplicable.unless(work > 0, "its services take no time");
        double allBusy = PriorityTerms.erlangC(work, 1, station.servers()).delayed() / work;
        double stretch = allBusy / (station.servers() - work) * (arrivals + serviceVariability(station)) / 2;
        Map<Integer, Means> byClass = new TreeMap<>();
        double moreUrgent = 0;
        for (List<Integer> level : station.levels()) {
            double asUrgent = moreUrgent + PriorityTerms.load(station, level);
            // Cobham's factor shares the wait out among the priorities, and is 1 where there are none.
            double rank = (1 - work / station.servers()) / ((1 - moreUrgent) * (1 - asUrgent));
            for (int jobClass : level) {
                double service = station.service(jobClass).mean();
                double wait = rank * stretch * (station.isSymmetric() ? service : work / station.totalRate());
                byClass.put(
                        jobClass,
                        Means.lossless(station.rate(jobClass), service, allBusy, wait)
                                .ordered(station));
            }
            moreUrgent = asUrgent;
        }
        return MeanFigures.summing(method, station.servers(), byClass).approximate();
    }
}
