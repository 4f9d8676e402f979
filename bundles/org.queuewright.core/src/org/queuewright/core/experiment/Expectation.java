package org.queuewright.core.experiment;

import java.util.OptionalDouble;
import org.queuewright.core.measure.MeasureKey;

/**
 * The range in which a measure must lie; {@code value} with {@code tolerance} is a range too.
 *
 * @param key its node may be a station with copies, which stands for each copy
 * @param atLeast negative infinity when there is no lower bound
 * @param atMost positive infinity when there is no upper bound
 * @param halfWidth present when the middle of the range is another tool's estimate, with this uncertainty
 */
public record Expectation(MeasureKey key, double atLeast, double atMost, OptionalDouble halfWidth) {
    public Expectation(MeasureKey key, double atLeast, double atMost) {
        this(key, atLeast, atMost, OptionalDouble.empty());
    }
}
