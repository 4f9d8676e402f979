package org.queuewright.core.measure;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One figure of a result.
 *
 * @param node empty for the whole network
 * @param jobClass empty for all classes together
 * @param at the argument of a measure on request
 */
public record MeasureKey(Optional<String> node, Optional<String> jobClass, Measure measure, OptionalDouble at) {

    public static MeasureKey of(String node, Measure measure) {
        return new MeasureKey(Optional.of(node), Optional.empty(), measure, OptionalDouble.empty());
    }

    public static MeasureKey ofNetwork(Measure measure) {
        return new MeasureKey(Optional.empty(), Optional.empty(), measure, OptionalDouble.empty());
    }

    public MeasureKey forClass(String name) {
        return new MeasureKey(node, Optional.of(name), measure, at);
    }

    public MeasureKey at(double argument) {
        return new MeasureKey(node, jobClass, measure, OptionalDouble.of(argument));
    }

    /** The measure as people write it, such as {@code waitAtMost(0.5)}. */
    public String label() {
        return at.isEmpty()
                ? measure.key()
                : measure.key() + "("
                        + BigDecimal.valueOf(at.getAsDouble())
                                .stripTrailingZeros()
                                .toPlainString() + ")";
    }

    @Override
    public String toString() {
        return label() + " of " + node.orElse("the network")
                + jobClass.map(name -> " for " + name).orElse("");
    }
}
