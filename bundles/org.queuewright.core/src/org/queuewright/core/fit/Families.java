package org.queuewright.core.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.queuewright.core.distribution.PhaseType;
import org.queuewright.core.distribution.TruncatedNormal;
import org.queuewright.core.distribution.Weibull;

/**
 * The distributions that are fitted. Each keeps the mean of the data, on which the load of a station rests, and takes
 * the shape of the greatest likelihood.
 */
final class Families {
    private static final int SCANNED = 24;
    private static final double LEAST_CV = 1e-4;
    private static final double MOST_CV = 30;

    private final Sample sample;
    private final double mean;

    private Families(Sample sample) {
        this.sample = sample;
        mean = sample.mean();
    }

    /** The best member of each family that can have this mean. */
    static List<Call> members(Sample sample) {
        return new Families(sample).members();
    }

    private List<Call> members() {
        Call gamma = bySpread("gamma", LEAST_CV);
        double phases = Math.rint(Math.pow(gamma.values().get(1), -2));
        boolean counts = Math.abs(sample.step() - 1) < 1e-9 && sample.quantile(0) >= 1;
        List<Call> members = new ArrayList<>(List.of(
                Call.of("exp", "mean", mean),
                gamma,
                bySpread("lognormal", LEAST_CV),
                best(0.1, 1e4, shape -> Call.of("weibull", "shape, scale", shape, mean / new Weibull(shape, 1).mean())),
                best(1e-2, 1e4, this::normal),
                best(1e-2, 1e4, excess -> Call.of("pareto", "shape, scale", 1 + excess, mean * excess / (1 + excess))),
                best(LEAST_CV, 1, arm -> Call.of("uniform", "min, max", mean * (1 - arm), mean * (1 + arm))),
                best(1, 2, peak -> best(LEAST_CV, 1, arm -> triangular(peak - 1, arm)))));
        // With one phase, or a cv of 1, these are the exponential once more.
        if (phases >= 2 && phases <= PhaseType.MOST_PHASES) {
            members.add(1, Call.of("erlang", "k, mean", phases, mean));
        }
        if (sample.cv() > 1) {
            members.add(bySpread("hyperexp", 1));
        }
        if (counts) {
            members.add(Call.of("geometric", "p", 1 / mean));
        }
        return members;
    }

    private Call bySpread(String name, double leastCv) {
        return best(leastCv, MOST_CV, cv -> Call.of(name, "mean, cv", mean, cv));
    }

    /** The ratio is that of the mean to the standard deviation, before truncation. */
    private Call normal(double ratio) {
        double sd = mean / new TruncatedNormal(ratio, 1).mean();
        return Call.of("normal", "mean, sd", ratio * sd, sd);
    }

    /**
     * @param peak where the mode lies, from 0 at the minimum to 1 at the maximum
     * @param arm how far the minimum is below the mean, as a share of that
     */
    private Call triangular(double peak, double arm) {
        double min = mean * (1 - arm);
        double width = 3 * mean * arm / (1 + peak);
        return Call.of("triangular", "min, mode, max", min, min + peak * width, min + width);
    }

    /** A scan on a logarithmic scale comes first, since far from the data the likelihood is flat. */
    private Call best(double low, double high, DoubleFunction<Call> member) {
        DoubleUnaryOperator parameter = place -> Math.min(high, low * Math.pow(high / low, place / SCANNED));
        DoubleUnaryOperator likelihood = place -> sample.logLikelihood(
                member.apply(parameter.applyAsDouble(place)).distribution(), Double.MIN_NORMAL);
        int start = 0;
        double top = Double.NEGATIVE_INFINITY;
        for (int place = 0; place <= SCANNED; place++) {
            double value = likelihood.applyAsDouble(place);
            if (value > top) {
                top = value;
                start = place;
            }
        }
        double place = new BrentOptimizer(1e-9, 1e-6)
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MAXIMIZE,
                        new UnivariateObjectiveFunction(likelihood::applyAsDouble),
                        new SearchInterval(Math.max(0, start - 1), Math.min(SCANNED, start + 1), start))
                .getPoint();
        return member.apply(parameter.applyAsDouble(place));
    }
}
