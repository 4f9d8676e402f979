package org.queuewright.theory.internal.solver;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.result.TheoryValue;

/** What one method knows about a node or the network. Values are worked out when they are asked for. */
public interface Figures {
    /**
     * The value of a measure, if the method gives it.
     *
     * @param jobClass empty for all classes together
     * @param at the argument of a measure on request
     */
    Optional<TheoryValue> value(OptionalInt jobClass, Measure measure, OptionalDouble at);

    /** The exact mean response time of those visits to a station that end with service. */
    default OptionalDouble responseTimeOfServed(OptionalInt jobClass) {
        return OptionalDouble.empty();
    }

    /** The same values under the name of another method. */
    default Figures named(String method) {
        return (jobClass, measure, at) -> value(jobClass, measure, at)
                .map(found -> new TheoryValue(found.value(), method, found.exact(), found.errorBound()));
    }

    /** The same values, marked as approximations. */
    default Figures approximate() {
        return (jobClass, measure, at) ->
                value(jobClass, measure, at).map(found -> TheoryValue.approximate(found.value(), found.method()));
    }

    /** The same values, each as uncertain as its distance from those of the other figures. */
    default Figures boundedBy(Figures first, Figures second) {
        return (jobClass, measure, at) -> value(jobClass, measure, at).flatMap(found -> {
            double error = Stream.of(first, second)
                    .mapToDouble(other -> other.value(jobClass, measure, at)
                            .map(rough -> Math.abs(rough.value() - found.value()))
                            .orElse(Double.NaN))
                    .reduce(0, Math::max);
            return Double.isNaN(error)
                    ? Optional.empty()
                    : Optional.of(new TheoryValue(found.value(), found.method(), true, error));
        });
    }

    /** The figures of a node that only passes on jobs, at these rates for each class. */
    static Figures throughput(double[] rates) {
        return (jobClass, measure, at) ->
                exact(measure == Measure.THROUGHPUT ? rateOf(rates, jobClass) : Double.NaN, "traffic equations");
    }

    static double rateOf(double[] rates, OptionalInt jobClass) {
        return jobClass.isPresent()
                ? rates[jobClass.getAsInt()]
                : DoubleStream.of(rates).sum();
    }

    /** An exact value, unless it is undefined or infinite. */
    static Optional<TheoryValue> exact(double value, String method) {
        return Double.isFinite(value) ? Optional.of(TheoryValue.exact(value, method)) : Optional.empty();
    }
}
