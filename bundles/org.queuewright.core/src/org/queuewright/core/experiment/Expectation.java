package org.queuewright.core.experiment;

import org.queuewright.core.measure.MeasureKey;

/**
 * The range in which a measure must lie; {@code value} with {@code tolerance} is a range too.
 *
 * @param key its node may be a station with copies, which stands for each copy
 * @param atLeast negative infinity when there is no lower bound
 * @param atMost positive infinity when there is no upper bound
 */
public record Expectation(MeasureKey key, double atLeast, double atMost) {}
