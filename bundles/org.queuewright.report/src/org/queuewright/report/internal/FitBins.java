package org.queuewright.report.internal;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.fit.Sample;

/** The bars of a histogram of data. Each holds equally many points of the grid that the data are rounded to. */
public record FitBins(Sample sample, double start, double width, int count) {
    private static final int MOST = 20;

    /** The bars reach at least so far. A long tail would squeeze the rest into one. */
    private static final double SHOWN = 0.98;

    public static FitBins of(Sample sample) {
        double least = sample.quantile(0);
        double top = sample.quantile(SHOWN);
        double end = sample.quantile(1) - least < 1.5 * (top - least) || top == least ? sample.quantile(1) : top;
        double rough =
                (end > least ? end - least : Math.max(least, 1)) / Math.min(MOST, 2 * Math.cbrt(sample.size()) + 2);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double width = power
                * DoubleStream.of(1, 2, 2.5, 5)
                        .filter(factor -> factor * power >= rough)
                        .findFirst()
                        .orElse(10);
        if (sample.step() > 0) {
            width = Math.ceil(width / sample.step() - 1e-3) * sample.step();
            width = Math.max(width, sample.step());
        }
        double start = Math.floor((least + sample.step() / 2) / width) * width;
        return new FitBins(sample, start, width, Math.max(1, (int) ((end + sample.step() / 2 - start) / width) + 1));
    }

    public double from(int bin) {
        return start + bin * width;
    }

    /** Of all that rounds into the bar. */
    public double middle(int bin) {
        return from(bin) + (width - sample.step()) / 2;
    }

    /** The count of each bar, and then that of the values beyond them. */
    public List<Integer> observed() {
        return IntStream.rangeClosed(0, count)
                .mapToObj(bin -> (bin == count ? sample.size() : sample.countBelow(edge(bin + 1)))
                        - (bin == 0 ? 0 : sample.countBelow(edge(bin))))
                .toList();
    }

    /** Likewise, on average, for as many draws from a distribution. */
    public List<Double> expected(Distribution law) {
        return IntStream.rangeClosed(0, count)
                .mapToObj(bin -> sample.size()
                        * ((bin == count ? 1 : law.cdf(Math.nextDown(edge(bin + 1))))
                                - law.cdf(Math.nextDown(edge(bin)))))
                .toList();
    }

    private double edge(int bin) {
        return from(bin) - sample.step() / 2;
    }
}
