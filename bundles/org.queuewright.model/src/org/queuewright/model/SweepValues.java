package org.queuewright.model;

import java.util.List;
import java.util.Map;
import org.queuewright.model.internal.syntax.Scope;
import org.queuewright.model.internal.syntax.SweepParser;

/** The values of a sweep: {@code 1..20}, {@code 0.1..0.9 step 0.1}, {@code 2, 6, 16}, or a list of these. */
public final class SweepValues {
    private SweepValues() {}

    /**
     * The values in the order written.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static List<Double> parse(String text) {
        return SweepParser.parse(text, Scope.of(Map.of()));
    }
}
