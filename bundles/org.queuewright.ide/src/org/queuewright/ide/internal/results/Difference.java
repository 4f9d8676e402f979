package org.queuewright.ide.internal.results;

import java.util.Optional;
import org.queuewright.core.result.Estimate;
import org.queuewright.report.internal.Digits;

/** A figure of the run that is shown, less that of the run that is compared. */
record Difference(Row row, Row other) {
    /** There is none between values in different units. */
    static Optional<Difference> of(Row row) {
        return row.other()
                .filter(other -> other.unit().equals(row.unit()) && Double.isFinite(row.value() - other.value()))
                .map(other -> new Difference(row, other));
    }

    double size() {
        return row.value() - other.value();
    }

    /** With no more digits than the wider interval supports. */
    String text() {
        double halfWidth = Math.max(halfWidth(row), halfWidth(other));
        return (size() > 0 ? "+" : "")
                + (halfWidth > 0 ? Digits.matching(size(), halfWidth) : Digits.significant(size(), 4));
    }

    /** Runs share random numbers, so their estimates are not independent, and the difference gets no interval. */
    String overlap() {
        if (!(halfWidth(row) > 0 && halfWidth(other) > 0)) {
            return "";
        }
        Estimate first = row.estimate().orElseThrow();
        Estimate second = other.estimate().orElseThrow();
        return first.low() > second.high() || second.low() > first.high() ? "apart" : "overlap";
    }

    private static double halfWidth(Row row) {
        return row.estimate().map(Digits::halfWidth).orElse(0.0);
    }
}
