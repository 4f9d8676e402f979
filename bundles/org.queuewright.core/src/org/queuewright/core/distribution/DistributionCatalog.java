package org.queuewright.core.distribution;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.queuewright.core.data.DataOption;
import org.queuewright.core.data.Measurements;

/** The one registration of every distribution that a model file can name. */
public final class DistributionCatalog {
    // A spread of zero gives a constant, so that a sweep over the spread can start there.
    private static final List<DistributionType> TYPES = List.of(
            type(
                    "exp",
                    "Exponential: no memory, as in the gaps of a Poisson stream",
                    "exp(rate=2)",
                    numbers(given -> new Exponential(given.number("rate")), "rate"),
                    numbers(given -> Exponential.withMean(given.number("mean")), "mean")),
            type(
                    "const",
                    "Always the same value",
                    "const(value=1)",
                    numbers(given -> new Constant(given.number("value")), "value")),
            type(
                    "uniform",
                    "Equally likely anywhere between two bounds",
                    "uniform(min=1, max=3)",
                    two(
                            "min",
                            "max",
                            (min, max) -> min.equals(max) && min >= 0 ? new Constant(min) : new Uniform(min, max))),
            type(
                    "triangular",
                    "Between two bounds, and most likely at the mode",
                    "triangular(min=1, mode=2, max=4)",
                    numbers(
                            given -> new Triangular(given.number("min"), given.number("mode"), given.number("max")),
                            "min",
                            "mode",
                            "max")),
            type(
                    "erlang",
                    "The sum of k exponential phases, with the mean of the sum",
                    "erlang(k=3, mean=1)",
                    numbers(given -> new Erlang(given.count("k"), given.number("mean")), "k", "mean")),
            type(
                    "gamma",
                    "Gamma, with any coefficient of variation",
                    "gamma(mean=1, cv=0.5)",
                    spread("cv", Gamma::new)),
            type(
                    "hyperexp",
                    "A mix of a fast and a slow exponential with balanced means, for a cv of 1 or more",
                    "hyperexp(mean=1, cv=2)",
                    two("mean", "cv", Hyperexponential::new)),
            type(
                    "lognormal",
                    "Skewed to the right, with the mean and cv of the time itself",
                    "lognormal(mean=1, cv=0.5)",
                    spread("cv", Lognormal::new)),
            type(
                    "weibull",
                    "Weibull, as in times to failure",
                    "weibull(shape=2, scale=1)",
                    two("shape", "scale", Weibull::new)),
            type(
                    "pareto",
                    "A heavy tail that starts at scale",
                    "pareto(shape=2.5, scale=1)",
                    two("shape", "scale", Pareto::new)),
            type(
                    "normal",
                    "Normal, drawn again until positive, which raises the mean",
                    "normal(mean=5, sd=1)",
                    spread("sd", TruncatedNormal::new)),
            type(
                    "geometric",
                    "The number of trials up to the first success: 1, 2, 3 and so on",
                    "geometric(p=0.25)",
                    numbers(given -> new Geometric(given.number("p")), "p")),
            type(
                    "coxian",
                    "Exponential phases in a row, with a chance to go on after each but the last",
                    "coxian(rates=[2, 1], continue=[0.5])",
                    spelling(
                            given -> PhaseType.coxian(given.list("rates"), given.list("continue")),
                            list("rates"),
                            list("continue"))),
            type(
                    "phaseType",
                    "The time until a Markov chain leaves its phases",
                    "phaseType(start=[1, 0], rates=[[-3, 2], [1, -2]])",
                    spelling(
                            given -> new PhaseType(given.list("start"), given.matrix("rates")),
                            list("start"),
                            matrix("rates"))),
            type(
                    "map",
                    "A Markovian arrival process: successive draws depend on each other",
                    "map(d0=[[-5, 1], [0, -1]], d1=[[4, 0], [0.2, 0.8]])",
                    spelling(
                            given -> new MarkovianArrivals(given.matrix("d0"), given.matrix("d1")),
                            matrix("d0"),
                            matrix("d1"))),
            type(
                    "mmpp",
                    "Bursts: a Poisson rate that switches between phases at random",
                    "mmpp(rates=[10, 1], switching=[[0, 0.5], [0.1, 0]])",
                    spelling(
                            given -> MarkovianArrivals.modulated(given.list("rates"), given.matrix("switching")),
                            list("rates"),
                            matrix("switching"))),
            new DistributionType(
                    "piecewise",
                    "Poisson arrivals whose rate follows a timetable that repeats",
                    "piecewise(rates=[2, 10, 4], durations=[60, 30, 90])",
                    List.of(spelling(
                            given -> new PiecewisePoisson(given.list("rates"), given.list("durations")),
                            list("rates"),
                            list("durations"))),
                    true),
            type(
                    "empirical",
                    "Measured values, picked at random",
                    "empirical(values=[1.2, 0.7, 3.1])",
                    data(Empirical::new)),
            type(
                    "trace",
                    "Measured values, replayed in order and then again from the start",
                    "trace(values=[1.2, 0.7, 3.1])",
                    data(Trace::new)));

    private DistributionCatalog() {}

    /** In the order in which a form offers them. */
    public static List<DistributionType> all() {
        return TYPES;
    }

    public static Optional<DistributionType> named(String name) {
        return TYPES.stream().filter(type -> type.name().equals(name)).findFirst();
    }

    private static DistributionType type(String name, String description, String example, Spelling... spellings) {
        return new DistributionType(name, description, example, List.of(spellings), false);
    }

    private static Spelling spelling(Function<Given, Distribution> factory, Argument... arguments) {
        return new Spelling(List.of(arguments), List.of(), factory);
    }

    private static Spelling numbers(Function<Given, Distribution> factory, String... names) {
        return new Spelling(
                Stream.of(names)
                        .map(name -> new Argument(name, Argument.Kind.NUMBER))
                        .toList(),
                List.of(),
                factory);
    }

    private static Spelling two(String first, String second, BiFunction<Double, Double, Distribution> factory) {
        return numbers(given -> factory.apply(given.number(first), given.number(second)), first, second);
    }

    private static Spelling spread(String name, BiFunction<Double, Double, Distribution> factory) {
        return two(
                "mean",
                name,
                (mean, spread) -> Require.notNegative(name, spread) == 0
                        ? new Constant(Require.positive("mean", mean))
                        : factory.apply(mean, spread));
    }

    private static Spelling[] data(Function<Observations, Distribution> factory) {
        return new Spelling[] {
            spelling(given -> factory.apply(Observations.of(given.list("values"))), list("values")),
            new Spelling(
                    List.of(new Argument("file", Argument.Kind.TEXT)),
                    Stream.of(DataOption.values())
                            .map(option -> new Argument(option.key(), Argument.Kind.TEXT))
                            .toList(),
                    given -> factory.apply(new Observations(
                            Measurements.read(given.dataSource()).values())))
        };
    }

    private static Argument list(String name) {
        return new Argument(name, Argument.Kind.LIST);
    }

    private static Argument matrix(String name) {
        return new Argument(name, Argument.Kind.MATRIX);
    }
}
