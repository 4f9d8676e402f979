package org.queuewright.simulation.internal.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.simulation.Sample;
import org.queuewright.simulation.internal.Observation;
import org.queuewright.simulation.internal.TimeHistogram;

/**
 * The sums over all replications so far, whose size does not depend on their number. To a horizon each replication's
 * value counts alike; in the steady state numerators and denominators are summed apart.
 */
public final class Pool {
    /** Roughly what it costs, in events, to start a replication, and to read and pool a measure and a histogram. */
    private static final long START_EVENTS = 200;

    private static final long MEASURE_EVENTS = 5;
    private static final long HISTOGRAM_EVENTS = 5000;

    private final List<MeasureKey> keys;
    private final TimeScales times;
    private final Window window;
    private final double memory;
    private final List<Range> ranges;
    private final List<RatioSums> sums;
    private final double[] denominators;
    private final Map<Integer, TimeHistogram> histograms = new HashMap<>();
    private final Map<Integer, UtilizationLaw> laws;

    private int replications;
    private long events;
    private long completions;

    /** Starts an empty pool; {@code memory} is the autocorrelation time of a steady-state run. */
    public Pool(Scenario scenario, List<MeasureKey> keys, TimeScales times, Window window, double memory) {
        this.keys = keys;
        this.times = times;
        this.window = window;
        this.memory = memory;
        ranges = keys.stream().map(new NaturalRanges(scenario)::of).toList();
        sums = Stream.generate(RatioSums::new).limit(keys.size()).toList();
        denominators = new double[keys.size()];
        laws = window.steadyState() ? UtilizationLaw.of(scenario, keys) : Map.of();
    }

    void add(Observation observation, long moreEvents, long moreCompletions) {
        for (int measure = 0; measure < keys.size(); measure++) {
            double denominator = observation.denominators()[measure];
            denominators[measure] += denominator;
            if (window.steadyState()) {
                sums.get(measure).add(observation.numerators()[measure], denominator);
            } else if (denominator != 0) {
                sums.get(measure).add(observation.value(measure), 1);
            }
        }
        observation.histograms().forEach((measure, histogram) -> {
            if (histograms.containsKey(measure)) {
                histograms.get(measure).add(histogram);
            } else {
                histograms.put(measure, histogram.copy());
            }
        });
        laws.forEach((measure, law) -> law.add(observation, measure));
        replications++;
        events += moreEvents;
        completions += moreCompletions;
    }

    public Sample sample() {
        return new Estimator(this, keys, times, window, memory);
    }

    public int replications() {
        return replications;
    }

    public long completions() {
        return completions;
    }

    long work() {
        return events
                + replications * (START_EVENTS + MEASURE_EVENTS * keys.size() + HISTOGRAM_EVENTS * histograms.size());
    }

    RatioSums sums(int measure) {
        return sums.get(measure);
    }

    /** For an average over jobs, their number. */
    double denominator(int measure) {
        return denominators[measure];
    }

    Optional<UtilizationLaw> law(int measure) {
        return Optional.ofNullable(laws.get(measure));
    }

    Range range(int measure) {
        return ranges.get(measure);
    }

    /** The times behind a percentile, once there are any. */
    Optional<TimeHistogram> histogram(int measure) {
        return Optional.ofNullable(histograms.get(measure)).filter(histogram -> histogram.count() > 0);
    }
}
