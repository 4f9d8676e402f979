package org.queuewright.study;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.queuewright.core.experiment.Experiment;
import org.queuewright.core.experiment.Sweep;
import org.queuewright.core.measure.MeasureRequest;

/** How to study a model. Whatever is given here overrides the experiment's attribute of the same name. */
public final class Options {
    public static final double DEFAULT_CONFIDENCE = 0.95;
    /** For a steady-state run that is given neither a precision nor a number of replications. */
    public static final double DEFAULT_PRECISION = 0.01;
    /** For a run to a horizon that is given neither a precision nor a number of replications. */
    public static final int DEFAULT_REPLICATIONS = 30;

    public static final double DEFAULT_TOLERANCE = 0.02;
    public static final long DEFAULT_SEED = 1;
    public static final Duration DEFAULT_BUDGET = Duration.ofSeconds(60);
    public static final int MOST_THREADS = 1024;

    private final Optional<String> experiment;
    private final Map<String, Double> parameters;
    private final Experiment overrides;
    private final Duration budget;
    private final int threads;
    private final EngineChoice engine;

    private Options(Builder builder) {
        experiment = builder.experiment;
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(builder.parameters));
        overrides = new Experiment(
                "",
                "",
                builder.horizon,
                builder.warmup,
                builder.replications,
                builder.precision,
                builder.absolute,
                builder.confidence,
                builder.tolerance,
                builder.seed,
                builder.measures,
                builder.sweeps,
                List.of());
        budget = builder.budget;
        threads = builder.threads;
        engine = builder.engine;
    }

    public static Builder builder() {
        return new Builder();
    }

    public static Options defaults() {
        return builder().build();
    }

    public Optional<String> experiment() {
        return experiment;
    }

    /** The parameters that are set. */
    public Map<String, Double> parameters() {
        return parameters;
    }

    /** The settings, sweeps and measures on request that were given, in the shape of an experiment with no name. */
    public Experiment overrides() {
        return overrides;
    }

    public Duration budget() {
        return budget;
    }

    public double budgetSeconds() {
        return budget.getSeconds() + budget.getNano() / 1e9;
    }

    public int threads() {
        return threads;
    }

    public EngineChoice engine() {
        return engine;
    }

    /** Collects options. Each method throws {@link InvalidOptionException} for a bad value. */
    public static final class Builder {
        private final Map<String, Double> parameters = new LinkedHashMap<>();
        private final List<Sweep> sweeps = new ArrayList<>();
        private final List<MeasureRequest> measures = new ArrayList<>();
        private Optional<String> experiment = Optional.empty();
        private OptionalDouble horizon = OptionalDouble.empty();
        private OptionalDouble warmup = OptionalDouble.empty();
        private OptionalInt replications = OptionalInt.empty();
        private OptionalDouble precision = OptionalDouble.empty();
        private OptionalDouble absolute = OptionalDouble.empty();
        private OptionalDouble confidence = OptionalDouble.empty();
        private OptionalDouble tolerance = OptionalDouble.empty();
        private OptionalLong seed = OptionalLong.empty();
        private Duration budget = DEFAULT_BUDGET;
        private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
        private EngineChoice engine = EngineChoice.AUTO;

        private Builder() {}

        /** By default a run takes the file's first experiment, and verification takes all. */
        public Builder experiment(String name) {
            experiment = Optional.of(name);
            return this;
        }

        /** Sets a parameter, which replaces the experiment's sweep over it. */
        public Builder set(String parameter, double value) {
            require(!Double.isNaN(value), "the value of " + parameter + " must be a number");
            requireNew(parameter);
            parameters.put(parameter, value);
            return this;
        }

        /** Sweeps a parameter, which replaces the experiment's sweep over it and joins its other sweeps. */
        public Builder sweep(String parameter, List<Double> values) {
            require(!values.isEmpty(), "the sweep over " + parameter + " has no values");
            require(
                    values.stream().noneMatch(value -> value.isNaN()),
                    "the values of " + parameter + " must be numbers");
            requireNew(parameter);
            sweeps.add(new Sweep(parameter, values));
            return this;
        }

        public Builder horizon(double time) {
            require(time > 0 && Double.isFinite(time), "horizon must be a finite time above 0");
            horizon = OptionalDouble.of(time);
            return this;
        }

        public Builder warmup(double time) {
            require(time >= 0 && Double.isFinite(time), "warmup must be a finite time of 0 or more");
            warmup = OptionalDouble.of(time);
            return this;
        }

        /** Exactly so many, or at least so many when a precision is given too. */
        public Builder replications(int count) {
            require(count >= 1, "replications must be 1 or more");
            replications = OptionalInt.of(count);
            return this;
        }

        /** The half-width to reach, as a share of the mean. */
        public Builder precision(double share) {
            precision = share(share, "precision", "0.01 for 1%");
            return this;
        }

        /** The half-width to reach, in each measure's own unit. With a precision too, meeting either is enough. */
        public Builder absolute(double halfWidth) {
            require(halfWidth > 0 && Double.isFinite(halfWidth), "absolute must be a finite half-width above 0");
            absolute = OptionalDouble.of(halfWidth);
            return this;
        }

        public Builder confidence(double level) {
            confidence = share(level, "confidence", "0.95 for 95%");
            return this;
        }

        /** How near the exact value an interval must lie to pass, as a share of that value. */
        public Builder tolerance(double share) {
            tolerance = share(share, "tolerance", "0.02 for 2%");
            return this;
        }

        public Builder seed(long value) {
            seed = OptionalLong.of(value);
            return this;
        }

        /** The most time to spend, for each model, on reaching a precision or a verdict. */
        public Builder budget(Duration time) {
            require(time.compareTo(Duration.ZERO) > 0, "budget must be a time above 0, such as 60s");
            budget = time;
            return this;
        }

        public Builder threads(int count) {
            require(count >= 1 && count <= MOST_THREADS, "threads must be from 1 to " + MOST_THREADS);
            threads = count;
            return this;
        }

        public Builder engine(EngineChoice choice) {
            engine = choice;
            return this;
        }

        /** Adds measures on request to those of the experiment. */
        public Builder measures(List<MeasureRequest> requests) {
            measures.addAll(requests);
            return this;
        }

        public Options build() {
            return new Options(this);
        }

        private void requireNew(String parameter) {
            require(
                    !parameters.containsKey(parameter)
                            && sweeps.stream()
                                    .noneMatch(sweep -> sweep.parameter().equals(parameter)),
                    "the parameter " + parameter + " is set or swept twice");
        }

        private static OptionalDouble share(double value, String option, String example) {
            require(value > 0 && value < 1, option + " must be above 0 and below 1, such as " + example);
            return OptionalDouble.of(value);
        }

        private static void require(boolean condition, String message) {
            if (!condition) {
                throw new InvalidOptionException(message);
            }
        }
    }
}
