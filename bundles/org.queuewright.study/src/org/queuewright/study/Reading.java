package org.queuewright.study;

import java.util.HashMap;
import java.util.Map;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.TransientValue;

/**
 * A figure to be shown without its interval or method.
 *
 * @param rough it rests on an approximation, or on an estimate that is not within {@link #FIRM}
 */
public record Reading(double value, boolean rough) {
    /** The widest half-width of a firm estimate, as a share of its mean. */
    public static final double FIRM = 0.05;

    public static final Reading ZERO = new Reading(0, false);

    public static Reading of(MeasureResult figure) {
        boolean firm = figure.estimate()
                .map(estimate -> estimate.halfWidth() <= FIRM * Math.abs(estimate.mean()))
                .or(() -> figure.transientValue()
                        .map(TransientValue::theory)
                        .or(figure::theory)
                        .map(theory -> theory.exact()))
                .orElse(false);
        return new Reading(figure.value(), !firm);
    }

    /** The figures of a point that have a finite value. */
    public static Map<MeasureKey, MeasureResult> known(PointResult point) {
        Map<MeasureKey, MeasureResult> known = new HashMap<>();
        point.measures().stream()
                .filter(figure -> Double.isFinite(figure.value()))
                .forEach(figure -> known.put(figure.key(), figure));
        return known;
    }

    public Reading plus(Reading other) {
        return new Reading(value + other.value, rough || other.rough);
    }

    Reading times(Reading other) {
        return new Reading(value * other.value, rough || other.rough);
    }

    Reading times(double factor) {
        return new Reading(value * factor, rough);
    }
}
