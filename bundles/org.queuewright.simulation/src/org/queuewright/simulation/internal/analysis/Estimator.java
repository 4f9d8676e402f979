package org.queuewright.simulation.internal.analysis;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.simulation.ImpliedUtilization;
import org.queuewright.simulation.Interval;
import org.queuewright.simulation.Sample;

/** Turns a pool into intervals. The methods are described in docs/statistics.md and docs/verdicts.md. */
final class Estimator implements Sample {
    /** A measure that varied in fewer replications, and in less than half of them, has no variance to go by. */
    private static final int ENOUGH_VARIED = 10;

    private static final double RARE = 0.01;
    private static final int MOST_DEGREES = 100_000;

    private final Pool pool;
    private final List<MeasureKey> keys;
    private final TimeScales times;
    private final Window window;
    private final double memory;
    private final Map<Measure.Unit, Double> highest = new EnumMap<>(Measure.Unit.class);
    private final Map<Tail, Double> quantiles = new HashMap<>();
    private double mostJobs;

    Estimator(Pool pool, List<MeasureKey> keys, TimeScales times, Window window, double memory) {
        this.pool = pool;
        this.keys = keys;
        this.times = times;
        this.window = window;
        this.memory = memory;
        for (int measure = 0; measure < keys.size(); measure++) {
            MeasureKey key = keys.get(measure);
            double ratio = pool.sums(measure).ratio();
            if (ratio > 0) {
                highest.merge(key.measure().unit(), ratio, Math::max);
            }
            if (key.measure().overJobs() && key.node().isPresent()) {
                mostJobs = Math.max(mostJobs, pool.denominator(measure));
            }
        }
    }

    @Override
    public List<MeasureKey> keys() {
        return keys;
    }

    @Override
    public int replications() {
        return pool.replications();
    }

    @Override
    public long work() {
        return pool.work();
    }

    @Override
    public Interval interval(int measure, double confidence) {
        return interval(measure, 1 - confidence, false);
    }

    @Override
    public Interval guardedInterval(int measure, double risk) {
        return interval(measure, risk, true);
    }

    @Override
    public Optional<ImpliedUtilization> utilizationLaw(int measure, double risk) {
        double busy = mean(measure);
        return pool.law(measure).map(law -> {
            RatioSums differences = law.differences();
            double apart = differences.count() == 0 ? 0 : differences.ratio();
            double variance = differences.count() < 2 ? 0 : differences.variance(apart);
            Interval measured = replications() < 2
                    ? Interval.unknown(busy)
                    : interval(measure, risk, true, new Spread(differences, busy, variance, Range.ANY));
            return new ImpliedUtilization(measured, busy - apart, busy * law.cutService() / window.length());
        });
    }

    @Override
    public boolean certain(int measure) {
        RatioSums sums = pool.sums(measure);
        Range range = pool.range(measure);
        if (range.single() && range.holds(sums.ratio())) {
            return true;
        }
        // In the steady state any other value may owe something to where the window cuts a cycle.
        return times.deterministic() && sums.count() > 0 && (!window.steadyState() || sums.ratio() == 0);
    }

    @Override
    public double scale(int measure) {
        MeasureKey key = keys.get(measure);
        return switch (key.measure().unit()) {
            case SHARE, JOBS -> 1;
            case TIME -> times.service(key);
            case RATE -> highest.getOrDefault(Measure.Unit.RATE, 1 / window.length());
            case COUNT -> highest.getOrDefault(Measure.Unit.COUNT, 1.0);
        };
    }

    @Override
    public boolean rare(int measure) {
        return !(Math.abs(mean(measure)) >= RARE * scale(measure))
                || keys.get(measure).measure().overJobs() && pool.denominator(measure) < RARE * mostJobs;
    }

    private Interval interval(int measure, double risk, boolean guarded) {
        RatioSums sums = pool.sums(measure);
        double mean = mean(measure);
        if (sums.count() < 2 || Double.isNaN(mean)) {
            return Interval.unknown(mean);
        }
        // A value outside its natural range is a fault of the engine, which clipping must not hide.
        Range range = pool.range(measure).holds(mean) ? pool.range(measure) : Range.ANY;
        // Around a pooled percentile, this is the variance of the method of sectioning.
        return interval(measure, risk, guarded, new Spread(sums, mean, sums.variance(mean), range));
    }

    private Interval interval(int measure, double risk, boolean guarded, Spread spread) {
        RatioSums sums = spread.sums();
        double mean = spread.mean();
        double variance = spread.variance();
        Range range = spread.range();
        int count = Math.max(2, sums.count());
        double error = Math.sqrt(variance / count);
        double quantile = quantiles.computeIfAbsent(new Tail(Math.min(MOST_DEGREES, count - 1), risk), Tail::t);
        double resolution = pool.histogram(measure)
                .map(histogram -> histogram.resolution(keys.get(measure).at().orElseThrow()))
                .orElse(0.0);
        boolean seldomVaried = sums.varied() < Math.min(ENOUGH_VARIED, sums.count() / 2.0);
        double unseen = (guarded || seldomVaried) && !certain(measure) ? Math.log(2 / risk) * episode(measure) : 0;
        // The score interval for a variance that grows with the mean as the skewness says; only the long side moves.
        double lean = guarded && variance > 0 ? quantile * sums.skewness() / 2 : 0;
        double noise = range.single() ? 0 : quantile * error;
        double skew = noise * (Math.abs(lean) + Math.hypot(1, lean) - 1);
        double margin = noise + unseen + resolution;
        return new Interval(
                range.clip(mean),
                range.clip(mean - margin - (lean < 0 ? skew : 0)),
                range.clip(mean + margin + (lean > 0 ? skew : 0)),
                variance,
                noise,
                unseen + skew,
                range.single() ? 0 : resolution);
    }

    private double mean(int measure) {
        return pool.histogram(measure)
                .filter(histogram -> window.steadyState())
                .map(histogram -> histogram.percentile(keys.get(measure).at().orElseThrow()))
                .orElse(pool.sums(measure).ratio());
    }

    /**
     * What one episode of something not yet seen would add to the estimate. Rare events come in clumps, so the trials
     * of the rule of three are not jobs, but stretches of time as long as the model's memory.
     */
    private double episode(int measure) {
        MeasureKey key = keys.get(measure);
        int replications = pool.sums(measure).count();
        if (key.measure().scope() == Measure.Scope.HORIZON) {
            return (key.measure() == Measure.MAX_WAITING_AT ? window.end() : 1) / replications;
        }
        double stretch = window.steadyState() ? memory : times.service(key);
        double trials = replications * Math.max(1, window.length() / stretch);
        if (key.measure().overJobs()) {
            trials = Math.min(trials, pool.denominator(measure));
        }
        double oneJob = key.measure().unit() == Measure.Unit.RATE ? 1 / (replications * window.length()) : 0;
        return Math.max(oneJob, Math.max(scale(measure), Math.abs(mean(measure))) / trials);
    }

    private record Spread(RatioSums sums, double mean, double variance, Range range) {}

    private record Tail(int degrees, double risk) {
        /** From the lower tail, where a tiny probability keeps its digits. */
        double t() {
            return -new TDistribution(null, degrees, 1e-12).inverseCumulativeProbability(risk / 2);
        }
    }
}
