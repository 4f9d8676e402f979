package org.queuewright.theory.internal.station;

import java.util.List;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.theory.internal.solver.LoadedStation;
import org.queuewright.theory.internal.solver.NotApplicable;

/** The terms that the priority formulas share. */
public final class PriorityTerms {
    private PriorityTerms() {}

    public static double load(LoadedStation station, List<Integer> classes) throws NotApplicable {
        double work = 0;
        for (int jobClass : classes) {
            work += station.rate(jobClass) * station.service(jobClass).mean();
        }
        return work / station.servers();
    }

    /** The mean of what is left of the service in progress at one server, counting only these classes. */
    static double residualWork(LoadedStation station, List<Integer> classes) throws NotApplicable {
        station.requireIndependentServices();
        double work = 0;
        for (int jobClass : classes) {
            Distribution service = station.service(jobClass);
            NotApplicable.unless(
                    Double.isFinite(service.variance()),
                    "service times have infinite variance, which makes the mean wait infinite: no simulation settles on it");
            work += station.rate(jobClass) * service.secondMoment() / 2;
        }
        return work;
    }

    /** The station as M/M/c with this rate of arrivals. */
    static Means erlangC(LoadedStation station, double rate) throws NotApplicable {
        try {
            return erlangC(rate, station.serviceRate(), station.servers());
        } catch (NotApplicable e) {
            throw new NotApplicable(
                    "with several servers the formula needs one exponential rate, but " + e.getMessage());
        }
    }

    public static Means erlangC(double arrival, double service, int servers) throws NotApplicable {
        return new BirthDeathChain(BirthDeathChain.Rates.unlimited(arrival, service, servers)).means();
    }
}
