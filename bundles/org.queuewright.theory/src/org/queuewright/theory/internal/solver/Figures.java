package org.queuewright.theory.internal.solver;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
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

    /** An exact value, unless it is undefined or infinite. */
    static Optional<TheoryValue> exact(double value, String method) {
        return Double.isFinite(value) ? Optional.of(TheoryValue.exact(value, method)) : Optional.empty();
    }
}
