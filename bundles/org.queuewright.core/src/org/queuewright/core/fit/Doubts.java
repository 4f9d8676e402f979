package org.queuewright.core.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.queuewright.core.data.DataOption;

/** Words what a user should know before trusting a fit. */
final class Doubts {
    private static final int FEW_VALUES = 50;
    private static final int FEW_DISTINCT = 10;

    /** The wait in a queue grows with the square of the cv, so this much matters. */
    private static final double CV_OFF = 0.2;

    private final Fit fit;
    private final Sample sample;
    private final List<String> doubts = new ArrayList<>();

    Doubts(Fit fit) {
        this.fit = fit;
        sample = fit.sample();
    }

    List<String> all() {
        fit.best().ifPresentOrElse(this::aboutTheBest, this::aboutNoFit);
        if (fit.dependence().plain()) {
            aboutTheOrder();
        }
        if (sample.size() < FEW_VALUES) {
            doubts.add("With only " + sample.size() + " values, many distributions fit, and their order means little.");
        }
        return doubts;
    }

    private void aboutTheBest(Candidate best) {
        double cv = best.distribution().cv();
        if (Math.abs(cv - sample.cv()) > CV_OFF * sample.cv()) {
            doubts.add("The cv of " + best.name() + " is " + (Double.isFinite(cv) ? Call.text(cv, 3) : "infinite")
                    + ", but that of the data is " + Call.text(sample.cv(), 3)
                    + ". Waits depend on it, so compare a run with empirical.");
        }
        if (sample.distinctValues() > 1 && sample.distinctValues() < Math.min(FEW_DISTINCT, sample.size() / 2)) {
            doubts.add("There are only " + sample.distinctValues()
                    + " different values, which are taken as rounded. If they are exact, use empirical.");
        }
    }

    private void aboutNoFit() {
        doubts.add("No distribution fits well. Use the data themselves, with empirical.");
        if (sample.quantile(1) > 10 * sample.quantile(0.95) && sample.quantile(0.95) > 0) {
            doubts.add("The largest value, " + Call.text(sample.quantile(1), 4)
                    + ", is far above most. Look for nights, breaks and errors in the data.");
        }
        if (sample.quantile(0.1) == 0) {
            doubts.add("A tenth or more of the values are 0. If they are gaps, jobs may come in batches.");
        }
    }

    private void aboutTheOrder() {
        double[] values = fit.data().values();
        boolean rising = IntStream.range(1, values.length).allMatch(at -> values[at] >= values[at - 1]);
        if (rising && !fit.data().gaps()) {
            doubts.add(
                    "The values are sorted, so their independence cannot be judged. If they are times of arrival, add "
                            + fit.source().written(DataOption.AS, "timestamps") + ".");
        } else {
            doubts.add("The " + (fit.data().gaps() ? "gaps" : "values") + " are not independent: neighbours have a rank"
                    + " correlation of " + Call.text(fit.dependence().correlation(), 2)
                    + ". Independent draws will give other waits. Replay the data with trace, or describe"
                    + " rush hours with piecewise and bursts with mmpp.");
        }
    }
}
