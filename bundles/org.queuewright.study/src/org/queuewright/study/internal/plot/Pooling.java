package org.queuewright.study.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.plot.Convergence;
import org.queuewright.core.plot.Histogram;
import org.queuewright.core.result.Estimate;

/** Averages what the watches of several replications saw. */
final class Pooling {
    private static final int MOST_STATE_BARS = 64;
    private static final int MOST_WAIT_BARS = 48;
    private static final double STATE_TAIL = 1e-4;
    private static final double WAIT_TAIL = 0.01;

    private final List<Watch> watches;
    private final double quantile;

    Pooling(List<Watch> watches, double confidence) {
        this.watches = watches;
        quantile = watches.size() < 2
                ? Double.NaN
                : new TDistribution(null, watches.size() - 1).inverseCumulativeProbability((1 + confidence) / 2);
    }

    /**
     * The share of time at each number present.
     *
     * @param exact theory's probabilities of 0, 1, 2 and so on, as far as it was asked; maybe none
     */
    Optional<Histogram> states(String node, double[] exact) {
        List<Bins> all = watches.stream()
                .flatMap(watch -> watch.signals().get(MeasureKey.of(node, Measure.NUMBER_PRESENT)).shares().stream())
                .filter(bins -> bins.total() > 0)
                .toList();
        int exactReach = exact.length;
        for (double tail = 0; exactReach > 0 && tail + exact[exactReach - 1] <= STATE_TAIL; exactReach--) {
            tail += exact[exactReach - 1];
        }
        double reach = Math.max(
                exactReach,
                all.stream().mapToDouble(bins -> bins.reach(STATE_TAIL)).max().orElse(0));
        if (reach == 0) {
            return Optional.empty();
        }
        int width = (int) barWidth(all, 1, reach / MOST_STATE_BARS);
        int count = (int) Math.ceil(reach / width);
        List<double[]> weights =
                all.stream().map(bins -> bins.bars(width, count)).toList();
        List<Histogram.Bar> bars = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            int bar = index;
            Estimate share = estimate(IntStream.range(0, all.size())
                    .mapToDouble(each -> weights.get(each)[bar] / all.get(each).total()));
            double theory = (bar + 1L) * width <= exact.length
                    ? Arrays.stream(exact, bar * width, (bar + 1) * width).sum()
                    : Double.NaN;
            // A state that was never seen has no variance, which is no reason to be sure of it.
            boolean seen = share.mean() > 0;
            bars.add(new Histogram.Bar(
                    share.mean(),
                    seen ? share.low() : Double.NaN,
                    seen ? Math.min(1, share.high()) : Double.NaN,
                    theory));
        }
        double shown = bars.stream()
                .mapToDouble(all.isEmpty() ? Histogram.Bar::exact : Histogram.Bar::share)
                .filter(Double::isFinite)
                .sum();
        return Optional.of(new Histogram(
                1,
                width,
                bars,
                estimate(all.stream().mapToDouble(bins -> bins.atZero() / bins.total()))
                        .mean(),
                Math.max(0, 1 - shown)));
    }

    /** The waits of all the replications. The classes of a station get the same bars. */
    Optional<Histogram> waits(MeasureKey key, double unit) {
        List<Bins> station = watches.stream()
                .map(watch -> watch.waits().get(MeasureKey.of(key.node().orElseThrow(), Measure.WAITING_TIME)))
                .toList();
        List<Bins> own = watches.stream().map(watch -> watch.waits().get(key)).toList();
        double total = own.stream().mapToDouble(Bins::total).sum();
        if (total == 0 || station.stream().allMatch(bins -> bins.atZero() == bins.total())) {
            return Optional.empty();
        }
        double reach = station.stream()
                .filter(bins -> bins.atZero() < bins.total())
                .mapToDouble(bins -> bins.reach(WAIT_TAIL))
                .average()
                .orElseThrow();
        double width = barWidth(station, unit, reach / MOST_WAIT_BARS);
        double[] shares = new double[(int) Math.ceil(reach / width)];
        for (Bins bins : own) {
            double[] weights = bins.bars(width, shares.length);
            Arrays.setAll(shares, bar -> shares[bar] + weights[bar] / total);
        }
        double atZero = own.stream().mapToDouble(Bins::atZero).sum() / total;
        double shown = Arrays.stream(shares).sum() + (unit > 0 ? 0 : atZero);
        return Optional.of(new Histogram(
                unit,
                width,
                Arrays.stream(shares)
                        .mapToObj(share -> new Histogram.Bar(share, Double.NaN, Double.NaN, Double.NaN))
                        .toList(),
                atZero,
                Math.max(0, 1 - shown)));
    }

    /** For a number present, or for the throughput of the network. */
    Convergence convergence(MeasureKey key) {
        boolean rate = key.measure() == Measure.THROUGHPUT;
        ToDoubleFunction<Marks.Mark> sum = rate ? Marks.Mark::value : Marks.Mark::area;
        List<Signal> signals = watches.stream()
                .map(watch -> watch.signals().get(rate ? MeasureKey.ofNetwork(Measure.SERVED) : key))
                .toList();
        BiFunction<Marks.Mark, Marks.Mark, Double> between = (from, to) -> to.time() > from.time()
                ? (sum.applyAsDouble(to) - sum.applyAsDouble(from)) / (to.time() - from.time())
                : Double.NaN;
        int count =
                signals.stream().mapToInt(signal -> signal.marks().size()).min().orElse(0);
        return new Convergence(
                key,
                IntStream.range(0, count)
                        .mapToObj(mark -> new Convergence.Moment(
                                signals.get(0).marks().get(mark).time(),
                                estimate(signals.stream()
                                                .mapToDouble(signal -> between.apply(
                                                        mark == 0
                                                                ? new Marks.Mark(0, 0, 0)
                                                                : signal.marks().get(mark - 1),
                                                        signal.marks().get(mark))))
                                        .mean(),
                                estimate(signals.stream()
                                        .mapToDouble(signal -> between.apply(
                                                signal.atWarmup(),
                                                signal.marks().get(mark))))))
                        .toList());
    }

    private static double barWidth(List<Bins> all, double unit, double least) {
        double width = all.stream().mapToDouble(Bins::width).max().orElse(unit);
        while (width < least) {
            width *= 2;
        }
        return width;
    }

    private Estimate estimate(DoubleStream values) {
        SummaryStatistics statistics = new SummaryStatistics();
        values.forEach(statistics::addValue);
        double mean = statistics.getMean();
        double halfWidth = quantile * Math.sqrt(statistics.getVariance() / statistics.getN());
        return new Estimate(mean, Math.max(0, mean - halfWidth), mean + halfWidth, statistics.getVariance(), false);
    }
}
