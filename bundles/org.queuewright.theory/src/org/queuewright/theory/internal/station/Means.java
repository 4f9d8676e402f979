package org.queuewright.theory.internal.station;

import org.queuewright.core.measure.Measure;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.theory.internal.solver.LoadedStation;

/**
 * The rates and mean numbers from which all the plain measures of a station follow. They add up over classes. NaN
 * stands for what a method does not know, and spreads to all that depends on it.
 *
 * @param dropped jobs per unit of time, as are admitted, delayed, abandoning and served
 * @param waiting jobs in the queue
 * @param inService jobs being served, which under processor sharing are all
 * @param busy servers at work
 */
public record Means(
        double dropped,
        double admitted,
        double delayed,
        double abandoning,
        double served,
        double waiting,
        double inService,
        double busy) {
    static final Means NONE = new Means(0, 0, 0, 0, 0, 0, 0, 0);

    /** A stream all of whose jobs are served. */
    public static Means lossless(double rate, double meanService, double delayProbability, double meanWait) {
        return new Means(
                0, rate, rate * delayProbability, 0, rate, rate * meanWait, rate * meanService, rate * meanService);
    }

    Means plus(Means other) {
        return new Means(
                dropped + other.dropped,
                admitted + other.admitted,
                delayed + other.delayed,
                abandoning + other.abandoning,
                served + other.served,
                waiting + other.waiting,
                inService + other.inService,
                busy + other.busy);
    }

    public Means times(double share) {
        return new Means(
                share * dropped,
                share * admitted,
                share * delayed,
                share * abandoning,
                share * served,
                share * waiting,
                share * inService,
                share * busy);
    }

    /** The means of jobs that take turns, under an order that changes who counts as waiting and who starts at once. */
    public Means ordered(LoadedStation station) {
        if (station.discipline() == Discipline.PS) {
            return new Means(dropped, admitted, 0, 0, served, 0, waiting + inService, busy);
        }
        double unserved = station.preemption() == Preemption.NONE ? delayed : station.isSymmetric() ? 0 : Double.NaN;
        return new Means(dropped, admitted, unserved, abandoning, served, waiting, inService, busy);
    }

    /** The times come from Little's law. */
    double value(Measure measure, int servers) {
        boolean countable = servers > 0 && servers != Node.UNLIMITED;
        return switch (measure) {
            case ARRIVAL_RATE -> dropped + admitted;
            case THROUGHPUT -> served;
            case UTILIZATION -> countable ? busy / servers : Double.NaN;
            case BLOCKED -> countable ? 0 : Double.NaN;
            case NUMBER_WAITING -> waiting;
            case NUMBER_PRESENT -> waiting + inService;
            case WAITING_TIME -> waiting / admitted;
            case RESPONSE_TIME -> (waiting + inService) / admitted;
            case LOSS_PROBABILITY -> dropped / (dropped + admitted);
            case DELAY_PROBABILITY -> delayed / admitted;
            case ABANDON_PROBABILITY -> abandoning / admitted;
            default -> Double.NaN;
        };
    }
}
