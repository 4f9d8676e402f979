package org.queuewright.jmt.internal;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.queuewright.model.Expressions;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.internal.syntax.Numbers;

/** Translates JMT's distributions. Their ranges are left to the validation of the converted model. */
final class Laws {
    private static final double ROUNDING = 1e-9;

    private final Traces traces;

    Laws(Traces traces) {
        this.traces = traces;
    }

    /** The distribution of a strategy that draws from one, or that takes no time. */
    Law of(Tag strategy) {
        return switch (strategy.type()) {
            case "ServiceTimeStrategy", "Reneging" -> of(strategy.parts(2).get(0), strategy.part(1));
            case "ZeroServiceTimeStrategy", "DisabledServiceTimeStrategy" -> Law.ZERO;
            default -> throw Refusal.unsupported(strategy, "the strategy " + Names.quote(strategy.type()));
        };
    }

    Law of(Tag distribution, Tag arguments) {
        return switch (distribution.type()) {
            case "Exponential" -> exponential(numbers(arguments, 1)[0]);
            case "DeterministicDistr", "ConstantDistr" -> constant(numbers(arguments, 1)[0]);
            case "Erlang" -> erlang(numbers(arguments, 2));
            case "GammaDistr" -> gamma(numbers(arguments, 2));
            case "HyperExp" -> hyperexponential(numbers(arguments, 3));
            case "Lognormal" -> lognormal(numbers(arguments, 2));
            case "Normal" -> normal(numbers(arguments, 2));
            case "Uniform" -> uniform(numbers(arguments, 2));
            case "Pareto" -> pareto(numbers(arguments, 2));
            case "Weibull" -> weibull(numbers(arguments, 2));
            case "CoxianDistr" -> coxian(numbers(arguments, 3));
            case "MMPP2Distr" ->
                Law.fixed(format("mmpp(rates=[%s, %s], switching=[[0, %s], [%s, 0]])", numbers(arguments, 4)));
            case "MAPDistr" ->
                Law.fixed("map(d0=" + matrix(arguments.parts(2).get(0)) + ", d1=" + matrix(arguments.part(1)) + ")");
            case "PhaseTypeDistr" ->
                Law.fixed("phaseType(start="
                        + row(arguments.parts(2).get(0).parts(1).get(0)) + ", rates=" + matrix(arguments.part(1))
                        + ")");
            case "Replayer" ->
                Law.fixed("trace(file=" + traces.quoted(arguments.parts(1).get(0)) + ", decimal='.', as='durations')");
            default -> throw Refusal.unsupported(distribution, "the distribution " + Names.quote(distribution.type()));
        };
    }

    /** Whoever typed a mean of 4.5 would not know it as a rate of 0.222222222222. */
    private static Law exponential(double rate) {
        Law byMean = Law.of(
                1 / rate,
                mean -> mean.matches("1/\\w+") ? "exp(rate=" + mean.substring(2) + ")" : "exp(mean=" + mean + ")");
        String byRate = format("exp(rate=%s)", rate);
        return rate > 0 && byMean.text().length() < byRate.length() - 2
                ? byMean
                : new Law(byRate, 1 / rate, byMean.rescaled());
    }

    /** With all its digits, so that the clock can still recognize a third. */
    private static Law constant(double value) {
        String digits = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        return new Law("const(value=" + digits + ")", value, mean -> "const(value=" + mean + ")");
    }

    private static Law erlang(double[] rateAndPhases) {
        return Law.of(
                rateAndPhases[1] / rateAndPhases[0],
                mean -> format("erlang(k=%s, mean=", rateAndPhases[1]) + mean + ")");
    }

    private static Law gamma(double[] shapeAndScale) {
        return withCv("gamma", shapeAndScale[0] * shapeAndScale[1], 1 / Math.sqrt(shapeAndScale[0]));
    }

    private static Law lognormal(double[] ofLogarithm) {
        double variance = ofLogarithm[1] * ofLogarithm[1];
        return withCv("lognormal", Math.exp(ofLogarithm[0] + variance / 2), Math.sqrt(Math.expm1(variance)));
    }

    /** When JMT sets another mean it also balances the two phases, as our {@code hyperexp} does. */
    private static Law hyperexponential(double[] arguments) {
        double share = arguments[0];
        double first = share / arguments[1];
        double second = (1 - share) / arguments[2];
        double mean = first + second;
        double square = 2 * (first / arguments[1] + second / arguments[2]);
        Law balanced = withCv("hyperexp", mean, Math.sqrt(Math.max(1, square / (mean * mean) - 1)));
        return Math.abs(first - second) < ROUNDING * mean
                ? balanced
                : new Law(
                        format(
                                "phaseType(start=[%s, %s], rates=[[%s, 0], [0, %s]])",
                                share, 1 - share, -arguments[1], -arguments[2]),
                        mean,
                        balanced.rescaled());
    }

    private static Law normal(double[] meanAndSd) {
        return new Law(
                format("normal(mean=%s, sd=%s)", meanAndSd),
                meanAndSd[0],
                mean -> "normal(mean=" + mean + ", sd=" + times(meanAndSd[1] / meanAndSd[0], mean) + ")");
    }

    private static Law uniform(double[] ends) {
        double middle = (ends[0] + ends[1]) / 2;
        return new Law(
                format("uniform(min=%s, max=%s)", ends),
                middle,
                mean -> "uniform(min=" + times(ends[0] / middle, mean) + ", max=" + times(ends[1] / middle, mean)
                        + ")");
    }

    private static Law pareto(double[] shapeAndScale) {
        return scaled("pareto", shapeAndScale[0], shapeAndScale[1], shapeAndScale[0] / (shapeAndScale[0] - 1));
    }

    private static Law weibull(double[] scaleAndShape) {
        double shape = scaleAndShape[1];
        return scaled("weibull", shape, scaleAndShape[0], meanOf(format("weibull(shape=%s, scale=1)", shape)));
    }

    /** JMT gives the probability of leaving after the first phase. */
    private static Law coxian(double[] arguments) {
        double onward = 1 - arguments[2];
        double own = 1 / arguments[0] + onward / arguments[1];
        return new Law(
                format("coxian(rates=[%s, %s], continue=[%s])", arguments[0], arguments[1], onward),
                own,
                mean -> format("coxian(rates=[%s/(", arguments[0] * own)
                        + mean
                        + format("), %s/(", arguments[1] * own)
                        + mean
                        + format(")], continue=[%s])", onward));
    }

    private static Law scaled(String name, double shape, double scale, double meanAtScaleOne) {
        String start = name + format("(shape=%s, scale=", shape);
        return new Law(
                start + Numbers.show(scale) + ")",
                scale * meanAtScaleOne,
                mean -> start + times(1 / meanAtScaleOne, mean) + ")");
    }

    private static double meanOf(String text) {
        try {
            return Expressions.distribution(text, Map.of(), Path.of("")).mean();
        } catch (IllegalArgumentException e) {
            return Double.NaN;
        }
    }

    private static Law withCv(String name, double own, double cv) {
        return Law.of(own, mean -> name + "(mean=" + mean + format(", cv=%s)", cv));
    }

    private static String times(double factor, String expression) {
        return Numbers.show(factor) + " * " + expression;
    }

    private static double[] numbers(Tag arguments, int count) {
        return arguments.parts(count).stream().mapToDouble(Tag::number).toArray();
    }

    private static String matrix(Tag rows) {
        return rows.parts().stream().map(Laws::row).collect(Collectors.joining(", ", "[", "]"));
    }

    private static String row(Tag entries) {
        return entries.parts().stream()
                .map(entry -> Numbers.show(entry.number()))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private static String format(String pattern, double... numbers) {
        return pattern.formatted(Arrays.stream(numbers).mapToObj(Numbers::show).toArray());
    }
}
