package org.queuewright.theory.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuewright.theory.internal.numeric.Wide;
import org.queuewright.theory.internal.solver.NotApplicable;

/**
 * Buzen's convolution for several chains (Reiser and Kobayashi). A table holds a normalizing constant for each vector
 * of populations. Each station is set against the table of all the others, so nothing is ever subtracted, which is what
 * makes mean value analysis lose its digits at stations with several servers.
 */
final class Convolution {
    private static final double MOST_ENTRIES = 1.1e6;
    private static final double MOST_STEPS = 2e8;

    private final int[] populations;
    private final int[] strides;
    private final int size;

    /** A station with the work that one cycle of each chain brings it. */
    record Queueing(StationWeights weights, double[] demands) {}

    /**
     * The distributions of the number of closed jobs at a station.
     *
     * @param overTime as also seen by arriving open jobs
     * @param onArrival as seen by the arriving jobs of each chain, which is without one of them
     * @param cycleRates the throughput of each chain at its start
     */
    record Marginals(double[] overTime, double[][] onArrival, double[] cycleRates) {}

    /** The degrees are those of the stations that are not delays, or bounds on them. */
    Convolution(int[] populations, int[] degrees) throws NotApplicable {
        double entries = IntStream.of(populations).asDoubleStream().reduce(1, (all, each) -> all * (each + 1));
        double passes =
                IntStream.of(degrees).mapToDouble(degree -> degree + 2.0).sum()
                                * Math.ceil(Math.log(Math.max(1, degrees.length)) / Math.log(2))
                        + 8.0 * degrees.length;
        NotApplicable.unless(
                entries <= MOST_ENTRIES && entries * (populations.length + 1) * passes <= MOST_STEPS,
                "it has a product form, but the exact method goes through every smaller mix of closed jobs, and there are too many");
        this.populations = populations.clone();
        strides = new int[populations.length];
        int stride = 1;
        for (int chain = 0; chain < populations.length; chain++) {
            strides[chain] = stride;
            stride *= populations[chain] + 1;
        }
        size = stride;
    }

    /** The table of a pure delay, which stands for any number of them. */
    Wide[] delay(double[] demands) {
        Wide[] table = new Wide[size];
        table[0] = Wide.ONE;
        for (int entry = 1; entry < size; entry++) {
            int chain = 0;
            while (count(entry, chain) == 0) {
                chain++;
            }
            table[entry] = table[entry - strides[chain]].times(demands[chain] / count(entry, chain));
        }
        return table;
    }

    double[] cycleRates(Wide[] table) {
        return IntStream.of(strides)
                .mapToDouble(stride -> table[size - 1 - stride].over(table[size - 1]))
                .toArray();
    }

    /** Halving the list gives each station the table of the others in n log n convolutions. */
    List<Marginals> marginals(Wide[] rest, List<Queueing> stations) {
        if (stations.size() <= 1) {
            return stations.stream().map(station -> against(rest, station)).toList();
        }
        List<Queueing> first = stations.subList(0, stations.size() / 2);
        List<Queueing> second = stations.subList(stations.size() / 2, stations.size());
        List<Marginals> all = new ArrayList<>(marginals(with(rest, second), first));
        all.addAll(marginals(with(rest, first), second));
        return all;
    }

    Wide[] with(Wide[] rest, List<Queueing> stations) {
        Wide[] table = rest;
        for (Queueing station : stations) {
            table = with(table, station);
        }
        return table;
    }

    /** Horner's rule, from the geometric tail of the weights down. */
    private Wide[] with(Wide[] rest, Queueing station) {
        StationWeights weights = station.weights();
        Wide[] table = new Wide[size];
        for (int entry = 0; entry < size; entry++) {
            table[entry] = rest[entry]
                    .times(weights.weight(weights.degree()))
                    .plus(oneMore(table, entry, station).times(weights.ratio()));
        }
        for (int closed = weights.degree() - 1; closed >= 0; closed--) {
            for (int entry = size - 1; entry >= 0; entry--) {
                table[entry] = rest[entry].times(weights.weight(closed)).plus(oneMore(table, entry, station));
            }
        }
        return table;
    }

    private Wide oneMore(Wide[] table, int entry, Queueing station) {
        Wide sum = Wide.ZERO;
        for (int chain = 0; chain < strides.length; chain++) {
            if (count(entry, chain) > 0) {
                sum = sum.plus(table[entry - strides[chain]].times(station.demands()[chain]));
            }
        }
        return sum;
    }

    private Marginals against(Wide[] rest, Queueing station) {
        int chains = strides.length;
        // The last row is for the whole population.
        Wide[][] weights = new Wide[chains + 1][IntStream.of(populations).sum() + 1];
        Stream.of(weights).forEach(row -> Arrays.fill(row, Wide.ZERO));
        Wide[] multinomial = new Wide[size];
        for (int entry = 0; entry < size; entry++) {
            multinomial[entry] = entry == 0 ? Wide.ONE : oneMore(multinomial, entry, station);
            int closed = 0;
            for (int chain = 0; chain < chains; chain++) {
                closed += count(entry, chain);
            }
            Wide here = multinomial[entry].times(station.weights().weight(closed));
            for (int row = 0; row <= chains; row++) {
                if (row == chains || count(entry, row) < populations[row]) {
                    int others = size - 1 - entry - (row == chains ? 0 : strides[row]);
                    weights[row][closed] = weights[row][closed].plus(here.times(rest[others]));
                }
            }
        }
        Wide[] constants = Stream.of(weights)
                .map(row -> Stream.of(row).reduce(Wide.ZERO, Wide::plus))
                .toArray(Wide[]::new);
        double[][] shares = IntStream.rangeClosed(0, chains)
                .mapToObj(row -> Stream.of(weights[row])
                        .mapToDouble(weight -> weight.over(constants[row]))
                        .toArray())
                .toArray(double[][]::new);
        return new Marginals(
                shares[chains],
                Arrays.copyOf(shares, chains),
                IntStream.range(0, chains)
                        .mapToDouble(chain -> constants[chain].over(constants[chains]))
                        .toArray());
    }

    private int count(int entry, int chain) {
        return entry / strides[chain] % (populations[chain] + 1);
    }
}
