package org.queuewright.theory.internal.station;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Node;
import org.queuewright.theory.internal.solver.Figures;
import org.queuewright.theory.internal.solver.LoadedStation;
import org.queuewright.theory.internal.solver.NotApplicable;

/**
 * M/G/inf, M/G/c/c, processor sharing, and last come first served with resume on one server (Kelly's symmetric queues).
 * A job is served from the moment it arrives, and then the number of jobs depends on the service times only through
 * their means. Each job present is of a class in proportion to the work that the class brings.
 */
public final class SymmetricQueue extends StationSolver {
    @Override
    String method() {
        return "insensitivity";
    }

    @Override
    boolean concerns(LoadedStation station) {
        return station.isSymmetric();
    }

    @Override
    Figures solve(LoadedStation station) throws NotApplicable {
        station.requireIndependentServices();
        NotApplicable.unless(station.patience().isEmpty(), "jobs give up, and the formula assumes that none does");
        double work = station.work();
        if (work == 0) {
            return new UndelayedFigures("no service time", station);
        }
        BirthDeathChain.Rates rates = new BirthDeathChain.Rates(work, 1, station.servers(), station.room(), 0);
        if (rates.hasGeometricTail()) {
            station.stableLoad();
        }
        BirthDeathChain chain = new BirthDeathChain(rates);
        Means all = chain.means();
        boolean stacked = station.discipline() == Discipline.LCFS;
        Map<Integer, Means> byClass = new TreeMap<>();
        for (int jobClass : station.classes()) {
            double mean = station.service(jobClass).mean();
            double queued = mean * all.waiting();
            double busy = mean * all.busy();
            Means each = new Means(
                    all.dropped(),
                    all.admitted(),
                    0,
                    0,
                    all.admitted(),
                    stacked ? queued : 0,
                    stacked ? busy : busy + queued,
                    busy);
            byClass.put(jobClass, each.times(station.rate(jobClass) / work));
        }
        MeanFigures means = MeanFigures.summing(name(station), station.servers(), byClass);
        Figures undelayed = new UndelayedFigures(means.method(), station);
        return means.with((jobClass, measure, at) -> {
            if (measure == Measure.STATE_PROBABILITY) {
                double share = means.of(jobClass).busy() / means.total().busy();
                return Figures.exact(chain.probability((int) at.orElseThrow(), share), means.method());
            }
            boolean slowed = measure == Measure.RESPONSE_TIME_PERCENTILE && station.room() > station.servers();
            return stacked || slowed ? Optional.empty() : undelayed.value(jobClass, measure, at);
        });
    }

    private static String name(LoadedStation station) {
        if (station.room() == station.servers()) {
            return station.servers() == Node.UNLIMITED ? "Palm" : "Erlang B";
        }
        return station.discipline() == Discipline.PS ? "processor sharing" : "LCFS-resume";
    }
}
