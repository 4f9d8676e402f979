package org.queuewright.theory.internal.station;

import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.measure.Measure;
import org.queuewright.theory.internal.numeric.Discretized;
import org.queuewright.theory.internal.numeric.Wide;
import org.queuewright.theory.internal.solver.Figures;
import org.queuewright.theory.internal.solver.LoadedStation;
import org.queuewright.theory.internal.solver.NotApplicable;

/**
 * M^X/M/c. Batches take the count up past each level as often as services take it down, which gives the states with a
 * free server one after another. Summing the same balance over all higher levels gives the queue, with nothing cut off
 * and nothing subtracted.
 */
final class BatchServers {
    static final String METHOD = "M^X/M/c";
    private static final double MOST_STEPS = 3e7;

    private BatchServers() {}

    /** For a station that gets one stream of batches and serves all their jobs. */
    static Figures figures(LoadedStation station, Distribution batch) throws NotApplicable {
        double service = station.serviceRate();
        station.requireOrderBlindToSize();
        station.requireNoPreemption();
        int servers = station.servers();
        double spare = servers * (1 - station.stableLoad());
        double batches = station.totalRate() / batch.mean() / service;
        Discretized sizes = Discretized.fine(batch, 1);
        int reach = (int) Math.min(servers, sizes.values()[sizes.values().length - 1]);
        NotApplicable.unless(
                (reach + 10.0) * (servers + sizes.values().length) <= MOST_STEPS,
                "the sum over its servers and the sizes of its batches would take too long");
        double[] larger = byFreeServers(sizes, reach, (size, free) -> 1);
        double[] excess = byFreeServers(sizes, reach, (size, free) -> size - free);
        double[] places = byFreeServers(sizes, reach, (size, free) -> (size - free) * (size - free + 1) / 2);

        Wide[] weights = new Wide[servers + 1];
        weights[0] = Wide.ONE;
        Wide someFree = Wide.ZERO;
        for (int present = 1; present <= servers; present++) {
            someFree = someFree.plus(weights[present - 1]);
            weights[present] = below(weights, present - 1, larger, 0).times(batches / present);
        }
        Wide spilling = below(weights, servers, excess, 1);
        Wide allBusy = weights[servers].times(servers / spare).plus(spilling.times(batches / spare));
        Wide total = someFree.plus(allBusy);
        double delayed = allBusy.over(total) + spilling.over(total) / batch.mean();
        double waiting = allBusy.times(places[0])
                .plus(below(weights, servers, places, 1))
                .times(batches / spare)
                .over(total);
        Means means = Means.lossless(station.totalRate(), 1 / service, delayed, waiting / station.totalRate());
        return MeanFigures.summing(METHOD, servers, Map.of(station.classes()[0], means.ordered(station)))
                .with((jobClass, measure, at) -> Figures.exact(
                        measure == Measure.STATE_PROBABILITY && station.isAll(jobClass) && at.orElseThrow() <= servers
                                ? weights[(int) at.orElseThrow()].over(total)
                                : Double.NaN,
                        METHOD));
    }

    /** For each number of free servers, the mean of a value that counts only for a batch larger than that. */
    private static double[] byFreeServers(Discretized sizes, int most, DoubleBinaryOperator value) {
        return IntStream.rangeClosed(0, most)
                .mapToDouble(free -> sizes.expectation(size -> size > free ? value.applyAsDouble(size, free) : 0))
                .toArray();
    }

    /** The weights at each distance below a level, from the nearest on, times the factor for that distance. */
    private static Wide below(Wide[] weights, int level, double[] factors, int nearest) {
        Wide sum = Wide.ZERO;
        for (int distance = nearest; distance < factors.length && distance <= level; distance++) {
            sum = sum.plus(weights[level - distance].times(factors[distance]));
        }
        return sum;
    }
}
