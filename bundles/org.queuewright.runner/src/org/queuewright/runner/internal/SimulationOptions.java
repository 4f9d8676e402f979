package org.queuewright.runner.internal;

import java.time.Duration;
import java.util.Optional;
import org.queuewright.study.EngineChoice;
import org.queuewright.study.Options;
import picocli.CommandLine.Option;

/** The options that say how to simulate. One that is not given is null, and leaves the choice to the experiment. */
final class SimulationOptions {
    @Option(
            names = "--replications",
            paramLabel = "N",
            description = "Exactly N replications, or at least N when a precision is given too.")
    Integer replications;

    @Option(
            names = "--precision",
            paramLabel = "SHARE",
            description = "Go on until each half-width is within this share of its mean. Steady-state default: 0.01.")
    Double precision;

    @Option(
            names = "--absolute",
            paramLabel = "WIDTH",
            description = "Go on until each half-width is within this, in the measure's own unit.")
    Double absolute;

    @Option(names = "--confidence", paramLabel = "LEVEL", description = "Of the intervals. Default: 0.95.")
    Double confidence;

    @Option(names = "--seed", paramLabel = "N", description = "Fixes all random numbers. Default: 1.")
    Long seed;

    @Option(
            names = "--budget",
            paramLabel = "TIME",
            description = "The most time to spend on a precision or a verdict, for each model. Default: 60s.")
    Duration budget;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Results do not depend on it. Default: one for each processor.")
    Integer threads;

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "auto, event, or markov for the steady state of exponential models. Default: auto.")
    EngineChoice engine;

    Options.Builder addTo(Options.Builder options) {

        Optional.ofNullable(replications).ifPresent(options::replications);
        Optional.ofNullable(precision).ifPresent(options::precision);
        Optional.ofNullable(absolute).ifPresent(options::absolute);
        Optional.ofNullable(confidence).ifPresent(options::confidence);
        Optional.ofNullable(seed).ifPresent(options::seed);
        Optional.ofNullable(budget).ifPresent(options::budget);
        Optional.ofNullable(threads).ifPresent(options::threads);
        Optional.ofNullable(engine).ifPresent(options::engine);
        return options;
    }
}
