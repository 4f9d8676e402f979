package org.queuewright.theory.internal.station;

import java.util.Map;
import java.util.TreeMap;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.theory.internal.solver.Figures;
import org.queuewright.theory.internal.solver.LoadedStation;
import org.queuewright.theory.internal.solver.NotApplicable;

/**
 * M/M/c, M/M/c/K and M/M/inf, with or without exponential patience: Erlang's formulas B, C and A.
 *
 * <p>Needs one exponential rate for all servers and classes, and an order of service that does not look at service
 * times. The number of jobs is then a birth-death chain, whatever that order is.
 */
public final class BirthDeath extends StationSolver {
    @Override
    String method() {
        return "birth-death";
    }

    @Override
    Figures solve(LoadedStation station) throws NotApplicable {
        station.requireClassical();
        boolean onlyGivesUp = station.servers() == 0 && station.patience().isPresent();
        // With no servers, any rate of service gives the same chain.
        double service = onlyGivesUp ? 1 : station.serviceRate();
        station.requireOrderBlindToSize();
        station.requireNoRestart();
        BirthDeathChain.Rates rates = new BirthDeathChain.Rates(
                station.totalRate(), service, station.servers(), station.room(), patienceRate(station));
        if (rates.hasGeometricTail()) {
            station.stableLoad();
        }
        BirthDeathChain chain = new BirthDeathChain(rates);
        Means total = chain.means().ordered(station);
        Map<Integer, Means> byClass = new TreeMap<>();
        for (int jobClass : station.classes()) {
            Means share = total.times(station.rate(jobClass) / station.totalRate());
            byClass.put(
                    jobClass,
                    station.discipline() == Discipline.PRIORITY
                            ? whateverThePriority(share, rates.patience() > 0)
                            : share);
        }
        return new BirthDeathFigures(
                chain, station.discipline(), new MeanFigures(method(), station.servers(), total, byClass));
    }

    static double patienceRate(LoadedStation station) throws NotApplicable {
        if (station.patience().isEmpty()) {
            return 0;
        }
        NotApplicable.unless(
                station.preemption() == Preemption.NONE,
                "a preempted job no longer gives up, so the number waiting does not tell how many may");
        return station.patience()
                .get()
                .exponentialRate()
                .orElseThrow(() -> new NotApplicable(
                        "patience is not exponential, so the future depends on how long each job has waited"));
    }

    /** Priority does not touch admission, but decides who waits, and so who gives up. */
    private static Means whateverThePriority(Means share, boolean impatient) {
        double known = impatient ? Double.NaN : 1;
        return new Means(
                share.dropped(),
                share.admitted(),
                share.delayed(),
                known * share.abandoning(),
                known * share.served(),
                Double.NaN,
                known * share.inService(),
                known * share.busy());
    }
}
