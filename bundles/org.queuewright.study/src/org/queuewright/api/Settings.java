package org.queuewright.api;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.queuewright.core.measure.MeasureRequest;
import org.queuewright.study.Options;

/**
 * How to study a model. Each method stands for the option of {@code qw} with its name, gives new settings, and throws {@link
 * IllegalArgumentException} for a bad value. What is not set comes from the model's experiment, or has the default of {@code qw}.
 */
public final class Settings {
    private final List<Consumer<Options.Builder>> choices;
    private final Options options;

    private Settings(List<Consumer<Options.Builder>> choices) {
        this.choices = choices;
        Options.Builder builder = Options.builder();
        choices.forEach(choice -> choice.accept(builder));
        options = builder.build();
    }

    /** Nothing is set. */
    public static Settings defaults() {
        return new Settings(List.of());
    }

    /** Without it, running and solving take the first experiment, and verifying takes all. */
    public Settings experiment(String name) {
        return with(builder -> builder.experiment(name));
    }

    /** Gives a parameter another value. A parameter can be set or swept once. */
    public Settings set(String parameter, double value) {
        return with(builder -> builder.set(parameter, value));
    }

    /** Studies a point for each value. Several sweeps give all their combinations. */
    public Settings sweep(String parameter, double... values) {
        List<Double> copy = Arrays.stream(values).boxed().toList();
        return with(builder -> builder.sweep(parameter, copy));
    }

    /** Runs from the start to this time, in place of the steady state. */
    public Settings horizon(double time) {
        return with(builder -> builder.horizon(time));
    }

    /** Measures from this time on. */
    public Settings warmup(double time) {
        return with(builder -> builder.warmup(time));
    }

    /** Exactly so many, or at least so many with a precision. */
    public Settings replications(int count) {
        return with(builder -> builder.replications(count));
    }

    /** The half-width of intervals to reach, as a share of the mean. */
    public Settings precision(double share) {
        return with(builder -> builder.precision(share));
    }

    /** The half-width of intervals to reach, in each measure's own unit. */
    public Settings absolute(double halfWidth) {
        return with(builder -> builder.absolute(halfWidth));
    }

    /** The level of the intervals, such as 0.95. */
    public Settings confidence(double level) {
        return with(builder -> builder.confidence(level));
    }

    /** How near the exact value an interval must lie to pass, as a share of that value. */
    public Settings tolerance(double share) {
        return with(builder -> builder.tolerance(share));
    }

    /** The same seed gives the same results, on any number of threads. */
    public Settings seed(long seed) {
        return with(builder -> builder.seed(seed));
    }

    /** The most time to spend on reaching a precision or a verdict. */
    public Settings budget(Duration time) {
        return with(builder -> builder.budget(time));
    }

    /** The default is one for each processor. */
    public Settings threads(int count) {
        return with(builder -> builder.threads(count));
    }

    /** Adds measures on request, such as {@code waitAtMost(0.5)}. */
    public Settings measure(String requests) {
        return with(builder -> builder.measures(MeasureRequest.parse(requests)));
    }

    Options options() {
        return options;
    }

    private Settings with(Consumer<Options.Builder> choice) {
        return new Settings(Stream.concat(choices.stream(), Stream.of(choice)).toList());
    }
}
