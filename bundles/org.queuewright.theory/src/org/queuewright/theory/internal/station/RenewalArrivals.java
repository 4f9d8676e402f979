package org.queuewright.theory.internal.station;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Erlang;
import org.queuewright.core.distribution.Gamma;
import org.queuewright.core.distribution.PhaseType;
import org.queuewright.core.distribution.Quantiles;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Source;
import org.queuewright.theory.internal.numeric.Laplace;
import org.queuewright.theory.internal.numeric.Wide;
import org.queuewright.theory.internal.solver.Analysis;
import org.queuewright.theory.internal.solver.Figures;
import org.queuewright.theory.internal.solver.Findings;
import org.queuewright.theory.internal.solver.LoadedStation;
import org.queuewright.theory.internal.solver.NotApplicable;
import org.queuewright.theory.internal.solver.Solver;
import org.queuewright.theory.internal.traffic.Structure;

/**
 * G/M/c: independent gaps of any law, and exponential service. The queue that arriving jobs see is geometric, so a job
 * that waits does so for an exponential time (Kendall). Takács's sum for the probability of a wait has only positive
 * terms. The gaps may be those of a source that deals its jobs out at random or in turn.
 */
public final class RenewalArrivals implements Solver {
    private static final String METHOD = "G/M/c";
    private static final double MOST_WORK = 3e8;
    private static final double NEAR = 1e-5;

    private record Fed(Distribution gap, Routing.Rule rule, LoadedStation.Kind station) {}

    @Override
    public void solve(Analysis analysis, Findings findings) {
        Structure structure = analysis.structure();
        Map<Distribution, Laplace> transforms = new HashMap<>();
        Map<Fed, Figures> solved = new HashMap<>();
        for (int node : structure.stations()) {
            int[] senders = structure.predecessors(node);
            if (senders.length == 1
                    && structure.node(senders[0]) instanceof Source source
                    && structure.scenario().slot().isEmpty()
                    && !structure.mayBeBlocked(senders[0])
                    && !structure.mayBeBlocked(node)
                    && analysis.flows().isExact(node)
                    && analysis.inputs().routes().chainsAt(node).length == 0
                    && source.batch().equals(Source.SINGLY)
                    && !analysis.inputs().hasProductFormBefore(node)) {
                try {
                    LoadedStation station =
                            LoadedStation.of(structure, node, analysis.flows().rates(node));
                    Fed fed = new Fed(source.interarrival(), source.routing().rule(), station.kind());
                    Figures figures = solved.containsKey(fed) ? solved.get(fed) : solve(station, source, transforms);
                    solved.put(fed, figures);
                    findings.add(node, figures);
                } catch (NotApplicable e) {
                    findings.decline(node, METHOD, e.getMessage());
                }
            }
        }
    }

    private static Figures solve(LoadedStation station, Source source, Map<Distribution, Laplace> transforms)
            throws NotApplicable {
        Distribution gap = source.interarrival();
        NotApplicable.unless(station.totalRate() > 0, "no job reaches it");
        NotApplicable.unless(
                gap.renewal(), "successive gaps depend on each other, and the formula assumes that they do not");
        NotApplicable.unless(gap.cdf(0) == 0, "a gap can be zero, so jobs come in batches");
        NotApplicable.unless(station.servers() != Node.UNLIMITED, "it has unlimited servers");
        station.requireAllAreServed();
        station.serviceRate();
        station.requireOrderBlindToSize();
        station.requireNoRestart();
        station.stableLoad();
        int phases = gap instanceof Erlang || gap instanceof Gamma
                ? 1
                : gap.phaseType().map(PhaseType::phases).orElse(0);
        double effort = phases == 0 ? Math.max(2000, gap.atoms().length) : Math.pow(phases, 3) + 30;
        NotApplicable.unless(
                5 * effort * (station.servers() + 100.0) <= MOST_WORK, "the sum over its servers would take too long");
        if (!transforms.containsKey(gap)) {
            transforms.put(gap, Laplace.of(gap));
        }
        double share = station.totalRate() * gap.mean();
        boolean inTurn = source.routing().rule() == Routing.Rule.ROUND_ROBIN;
        List<Figures> sides = new ArrayList<>();
        for (int side : new int[] {0, -1, 1}) {
            sides.add(figures(station, argument -> {
                double one = transforms.get(gap).complement(argument, side);
                return inTurn
                        ? -Math.expm1(Math.rint(1 / share) * Math.log1p(-one))
                        : one / (share + (1 - share) * one);
            }));
        }
        return sides.get(0).boundedBy(sides.get(1), sides.get(2));
    }

    private static Figures figures(LoadedStation station, DoubleUnaryOperator complement) throws NotApplicable {
        int servers = station.servers();
        double service = station.serviceRate();
        double capacity = servers * service;
        double decay = Quantiles.invert(
                rate -> rate >= capacity || rate > capacity * 1e-14 && capacity * complement.applyAsDouble(rate) <= rate
                        ? 1
                        : 0,
                1);
        NotApplicable.unless(
                decay > capacity * 1e-13, "the load is too near 1 for the root of its equation to be found");
        ExponentialWait times =
                new ExponentialWait(delayProbability(complement, servers, service, decay), decay, service);
        double rate = station.totalRate();
        Means plain = Means.lossless(rate, 1 / service, times.delayed(), times.delayed() / decay);
        MeanFigures means = MeanFigures.summing(METHOD, servers, Map.of(station.classes()[0], plain.ordered(station)));
        boolean inOrder = station.discipline() == Discipline.FCFS;
        return means.with((jobClass, measure, at) -> {
            double argument = at.orElseThrow();
            double value =
                    switch (measure) {
                        // Jobs take the count up from n - 1 as often as the servers take it down from n.
                        case STATE_PROBABILITY ->
                            argument == 0 && servers == 1
                                    ? 1 - rate / capacity
                                    : argument < servers
                                            ? Double.NaN
                                            : rate / capacity * seen(times, capacity, argument - 1 - servers, servers);
                        case WAIT_AT_MOST -> 1 - times.waitsLonger(argument);
                        case WAITING_TIME_PERCENTILE ->
                            Quantiles.invert(time -> 1 - times.waitsLonger(time), argument / 100);
                        case RESPONSE_TIME_PERCENTILE ->
                            Quantiles.invert(time -> 1 - times.staysLonger(time), argument / 100);
                        default -> Double.NaN;
                    };
            boolean known = station.isAll(jobClass) && (inOrder || measure == Measure.STATE_PROBABILITY);
            return Figures.exact(known ? value : Double.NaN, METHOD);
        });
    }

    /** The probability that an arriving job sees so many waiting, where -1 stands for one free server. */
    private static double seen(ExponentialWait times, double capacity, double waiting, int servers) {
        double spare = times.decay() / capacity;
        if (servers == 1) {
            return spare * Math.pow(1 - spare, waiting + 1);
        }
        return waiting < 0 && spare > 1 - 1e-6 ? Double.NaN : times.delayed() * spare * Math.pow(1 - spare, waiting);
    }

    private static double delayProbability(DoubleUnaryOperator complement, int servers, double service, double decay) {
        double capacity = servers * service;
        DoubleUnaryOperator quotient = rate -> (capacity * complement.applyAsDouble(rate) - rate) / (decay - rate);
        Wide sum = Wide.ONE;
        Wide term = Wide.ONE;
        for (int busy = 1; busy <= servers; busy++) {
            double rate = busy * service;
            double ending = complement.applyAsDouble(rate);
            if (ending >= 1) {
                // All services end within a gap, to the last digit.
                return 0;
            }
            term = term.times((servers - busy + 1.0) / busy * ending / (1 - ending));
            // At the root the quotient is 0/0, so near it a line is drawn between its two sides.
            double offset = (rate / decay - 1) / NEAR;
            double factor = Math.abs(offset) < 1
                    ? (1 - offset) / 2 * quotient.applyAsDouble(decay * (1 - NEAR))
                            + (1 + offset) / 2 * quotient.applyAsDouble(decay * (1 + NEAR))
                    : (capacity * ending - rate) / (decay - rate);
            sum = sum.plus(term.times(Math.max(0, factor) * decay / capacity / ending));
        }
        return Wide.ONE.over(sum);
    }
}
