package org.queuewright.theory.internal.station;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.theory.internal.solver.Figures;
import org.queuewright.theory.internal.solver.LoadedStation;
import org.queuewright.theory.internal.solver.NotApplicable;

/**
 * Preemptive priority, under which a job does not notice those less urgent than itself (White and Christie).
 *
 * <p>Covers M/G/1 with resume, and M/M/c with one rate of service. Drawing a new time is the same as resuming only when
 * service is exponential, and repeating the old one never is.
 */
public final class PreemptivePriority extends StationSolver {
    @Override
    String method() {
        return "preemptive priority";
    }

    @Override
    boolean concerns(LoadedStation station) {
        return station.discipline() == Discipline.PRIORITY && station.preemption() != Preemption.NONE;
    }

    @Override
    Figures solve(LoadedStation station) throws NotApplicable {
        station.requireAllAreServed();
        station.requireNoRestart();
        station.stableLoad();
        return MeanFigures.summing(
                method(), station.servers(), station.servers() == 1 ? oneServer(station) : severalServers(station));
    }

    private static Map<Integer, Means> oneServer(LoadedStation station) throws NotApplicable {
        Map<Integer, Means> byClass = new TreeMap<>();
        double moreUrgent = 0;
        double residual = 0;
        for (List<Integer> level : station.levels()) {
            boolean displaced = !byClass.isEmpty();
            double asUrgent = moreUrgent + PriorityTerms.load(station, level);
            residual += PriorityTerms.residualWork(station, level);
            for (int jobClass : level) {
                Distribution service = station.service(jobClass);
                NotApplicable.unless(
                        !displaced
                                || station.preemption() == Preemption.RESUME
                                || service.exponentialRate().isPresent(),
                        "a preempted job draws a new service time, which is as good as resuming only if service is exponential");
                double beforeStart = residual / ((1 - moreUrgent) * (1 - asUrgent));
                double interrupted = service.mean() * moreUrgent / (1 - moreUrgent);
                byClass.put(
                        jobClass,
                        Means.lossless(station.rate(jobClass), service.mean(), asUrgent, beforeStart + interrupted));
            }
            moreUrgent = asUrgent;
        }
        return byClass;
    }

    /** The levels down to any one form an M/M/c queue of their own, so each level's queue is a difference of two. */
    private static Map<Integer, Means> severalServers(LoadedStation station) throws NotApplicable {
        Map<Integer, Means> byClass = new TreeMap<>();
        Means moreUrgent = Means.NONE;
        double total = 0;
        for (List<Integer> level : station.levels()) {
            double rate = level.stream().mapToDouble(station::rate).sum();
            total += rate;
            Means asUrgent = PriorityTerms.erlangC(station, total);
            double wait = (asUrgent.waiting() - moreUrgent.waiting()) / rate;
            for (int jobClass : level) {
                byClass.put(
                        jobClass,
                        Means.lossless(
                                station.rate(jobClass), 1 / station.serviceRate(), asUrgent.delayed() / total, wait));
            }
            moreUrgent = asUrgent;
        }
        return byClass;
    }
}
