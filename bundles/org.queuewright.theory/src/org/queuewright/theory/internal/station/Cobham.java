package org.queuewright.theory.internal.station;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.queuewright.core.measure.Measure;
import org.queuewright.theory.internal.solver.Figures;
import org.queuewright.theory.internal.solver.LoadedStation;
import org.queuewright.theory.internal.solver.NotApplicable;

/**
 * Cobham's formula for priorities without preemption, in M/G/1 and in M/M/c with one rate of service. With a single
 * level of priority and one server it is the Pollaczek-Khinchine formula.
 *
 * <p>A job waits for a server to come free, for the work ahead of it, and for more urgent work that arrives meanwhile.
 */
public final class Cobham extends StationSolver {
    @Override
    String method() {
        return "Pollaczek-Khinchine, Cobham";
    }

    @Override
    boolean concerns(LoadedStation station) {
        return !station.isSymmetric();
    }

    @Override
    Figures solve(LoadedStation station) throws NotApplicable {
        station.requireAllAreServed();
        station.requireOrderBlindToSize();
        station.requireNoPreemption();
        double load = station.stableLoad();
        boolean single = station.servers() == 1;
        double allBusy = single
                ? load
                : PriorityTerms.erlangC(station, station.totalRate())
                        .value(Measure.DELAY_PROBABILITY, station.servers());
        double untilFree = single
                ? PriorityTerms.residualWork(
                        station, IntStream.of(station.classes()).boxed().toList())
                : allBusy / (station.servers() * station.serviceRate());
        Map<Integer, Means> byClass = new TreeMap<>();
        double moreUrgent = 0;
        for (List<Integer> level : station.levels()) {
            double asUrgent = moreUrgent + PriorityTerms.load(station, level);
            double wait = untilFree / ((1 - moreUrgent) * (1 - asUrgent));
            for (int jobClass : level) {
                byClass.put(
                        jobClass,
                        Means.lossless(
                                station.rate(jobClass),
                                station.service(jobClass).mean(),
                                allBusy,
                                wait));
            }
            moreUrgent = asUrgent;
        }
        return MeanFigures.summing(
                        single && station.levels().size() == 1 ? "Pollaczek-Khinchine" : "Cobham",
                        station.servers(),
                        byClass)
                .withIdleServer(station, load);
    }
}
