package org.queuewright.theory.internal.approximate;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Router;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Station;
import org.queuewright.theory.internal.network.ClosedNetwork;
import org.queuewright.theory.internal.network.ClosedPart;
import org.queuewright.theory.internal.solver.Analysis;
import org.queuewright.theory.internal.solver.ClosedStation;
import org.queuewright.theory.internal.solver.Figures;
import org.queuewright.theory.internal.solver.Findings;
import org.queuewright.theory.internal.solver.LoadedStation;
import org.queuewright.theory.internal.solver.NotApplicable;
import org.queuewright.theory.internal.solver.Solver;
import org.queuewright.theory.internal.station.MeanFigures;
import org.queuewright.theory.internal.station.Means;
import org.queuewright.theory.internal.station.UndelayedFigures;
import org.queuewright.theory.internal.traffic.Routes;
import org.queuewright.theory.internal.traffic.Structure;

/**
 * Mean value analysis of a closed network in which an arriving job is taken to see the mean queues, less its own share
 * (Bard, Schweitzer). Several servers become one fast server and a delay (Seidmann). Where jobs take turns, each one
 * ahead costs its own mean time, and more for the one in service if its time varies more than an exponential (Reiser).
 */
public final class ApproximateMva implements Solver {
    private static final String METHOD = "approximate MVA";
    private static final double MOST_STEPS = 2e7;

    /** The visits of one class to one station in a cycle of its chain. */
    private record Visit(int station, int jobClass, int chain, double count, double service, double residual) {}

    @Override
    public void solve(Analysis analysis, Findings findings) {
        for (List<ClosedStation> part : ClosedNetwork.parts(analysis)) {
            if (analysis.structure().scenario().slot().isEmpty()
                    && !part.stream().allMatch(station -> findings.isSolved(station.node()))) {
                try {
                    requirePlainRoutes(analysis, part);
                    solve(part, new ClosedPart(part, analysis.inputs().routes()), findings);
                    for (ClosedStation station : part) {
                        if (station.isDelay()) {
                            findings.add(station.node(), whateverTheRates(station.visits()));
                        }
                    }
                } catch (NotApplicable e) {
                    part.forEach(station -> findings.decline(station.node(), METHOD, e.getMessage()));
                }
            }
        }
    }

    /** Nobody waits at a delay, so its times are exact though its rates are not. */
    private static Figures whateverTheRates(LoadedStation delay) throws NotApplicable {
        Figures figures = new UndelayedFigures("no queue", delay);
        return (jobClass, measure, at) -> switch (measure) {
            case NUMBER_WAITING, WAITING_TIME, DELAY_PROBABILITY, WAIT_AT_MOST, WAITING_TIME_PERCENTILE ->
                figures.value(jobClass, measure, at);
            case RESPONSE_TIME, RESPONSE_TIME_PERCENTILE ->
                jobClass.isPresent() || delay.classes().length == 1
                        ? figures.value(jobClass, measure, at)
                        : Optional.empty();
            default -> Optional.empty();
        };
    }

    private static void requirePlainRoutes(Analysis analysis, List<ClosedStation> part) throws NotApplicable {
        Structure structure = analysis.structure();
        Routes routes = analysis.inputs().routes();
        NotApplicable.unless(
                routes.isSound() && routes.settled(), "its closed jobs do not keep to one round of stations");
        for (int index = 0; index < structure.size(); index++) {
            if (analysis.inputs().loops().together(index, part.get(0).node())) {
                Node node = structure.node(index);
                NotApplicable.unless(
                        (node instanceof Station || node instanceof Router)
                                && !structure.mayBeBlocked(index)
                                && (!structure.splits(index)
                                        || EnumSet.of(Routing.Rule.RANDOM, Routing.Rule.ROUND_ROBIN)
                                                .contains(node.routing().rule())),
                        "it knows nothing of blocking, synchronization, or routing by the length of queues");
            }
        }
        for (ClosedStation station : part) {
            NotApplicable.unless(
                    IntStream.of(structure.classesAt(station.node())).allMatch(routes::isClosed),
                    "it is for networks that no open class enters");
            LoadedStation visits = station.visits();
            boolean takesTurns = visits.preemption() == Preemption.NONE
                    && EnumSet.of(Discipline.FCFS, Discipline.LCFS, Discipline.RANDOM)
                            .contains(visits.discipline());
            NotApplicable.unless(
                    station.isDelay()
                            || station.room() == Node.UNLIMITED
                                    && visits.patience().isEmpty()
                                    && (takesTurns || visits.isSymmetric()),
                    "it knows nothing of finite queues, patience, or an order by priority or size");
        }
    }

    private static void solve(List<ClosedStation> part, ClosedPart network, Findings findings) throws NotApplicable {
        List<Visit> visits = new ArrayList<>();
        for (int index = 0; index < part.size(); index++) {
            LoadedStation station = part.get(index).visits();
            for (int jobClass : station.classes()) {
                Distribution time = station.service(jobClass);
                double residual = Math.max(0, time.cv() * time.cv() - 1) / 2;
                visits.add(new Visit(
                        index,
                        jobClass,
                        network.chain(part.get(index), jobClass),
                        station.rate(jobClass),
                        time.mean(),
                        residual));
            }
        }
        double[] waits = new double[visits.size()];
        double[] cycleRates = iterate(part, visits, network.populations(), waits);
        Map<Integer, Map<Integer, Means>> byStation = new HashMap<>();
        for (int index = 0; index < waits.length; index++) {
            Visit visit = visits.get(index);
            Means means = Means.lossless(
                    cycleRates[visit.chain()] * visit.count(), visit.service(), Double.NaN, waits[index]);
            byStation
                    .computeIfAbsent(visit.station(), key -> new TreeMap<>())
                    .put(
                            visit.jobClass(),
                            means.ordered(part.get(visit.station()).visits()));
        }
        byStation.forEach((index, byClass) -> findings.add(
                part.get(index).node(),
                MeanFigures.summing(METHOD, part.get(index).visits().servers(), byClass)
                        .approximate()));
    }

    /** Fills in the waits, and gives the rate at which each chain goes round. */
    private static double[] iterate(List<ClosedStation> part, List<Visit> visits, int[] populations, double[] waits)
            throws NotApplicable {
        List<Boolean> symmetric =
                part.stream().map(station -> station.visits().isSymmetric()).toList();
        for (double steps = 0; steps < MOST_STEPS; steps += waits.length + part.size() * populations.length / 8.0) {
            double[] cycles = new double[populations.length];
            for (int index = 0; index < waits.length; index++) {
                cycles[visits.get(index).chain()] +=
                        visits.get(index).count() * (visits.get(index).service() + waits[index]);
            }
            double[] cycleRates = IntStream.range(0, cycles.length)
                    .mapToDouble(chain -> populations[chain] / cycles[chain])
                    .toArray();
            // Jobs at a symmetric station, and work at any other.
            double[][] ahead = new double[part.size()][populations.length];
            double[] all = new double[part.size()];
            for (int index = 0; index < waits.length; index++) {
                Visit visit = visits.get(index);
                double rate = cycleRates[visit.chain()] * visit.count();
                double fast = visit.service() / part.get(visit.station()).servers();
                double present = rate * (fast + waits[index]);
                double found =
                        symmetric.get(visit.station()) ? present : fast * (present + rate * fast * visit.residual());
                ahead[visit.station()][visit.chain()] += found;
                all[visit.station()] += found;
            }
            boolean settled = true;
            for (int index = 0; index < waits.length; index++) {
                Visit visit = visits.get(index);
                ClosedStation station = part.get(visit.station());
                double found =
                        all[visit.station()] - ahead[visit.station()][visit.chain()] / populations[visit.chain()];
                double wait = station.isDelay()
                        ? 0
                        : found * (symmetric.get(visit.station()) ? visit.service() / station.servers() : 1);
                NotApplicable.unless(
                        Double.isFinite(wait), "a service time has infinite variance, or a round trip takes no time");
                settled &= Math.abs(wait - waits[index]) <= 1e-10 * (wait + visit.service());
                waits[index] = wait;
            }
            if (settled) {
                return cycleRates;
            }
        }
        throw new NotApplicable("its iteration did not settle");
    }
}
