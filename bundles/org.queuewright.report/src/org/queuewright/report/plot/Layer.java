package org.queuewright.report.plot;

import java.util.List;
import org.queuewright.core.result.Estimate;

/**
 * Data and the way to draw them. Values that are not finite are dropped.
 *
 * @param name shown on hover
 * @param legend its entry in the legend, or empty for none
 * @param colour its place in the {@link Theme}'s palette, or {@link Theme#NEUTRAL}
 * @param width of a bar, along x
 * @param data by rising x
 */
public record Layer(Kind kind, String name, String legend, int colour, double width, List<Datum> data) {
    public Layer {
        data = data.stream()
                .filter(datum -> Double.isFinite(datum.x()) && Double.isFinite(datum.y()))
                .toList();
    }

    /** A layer that is in the legend under its name. */
    public static Layer of(Kind kind, String name, int colour, List<Datum> data) {
        return new Layer(kind, name, name, colour, 0, data);
    }

    /** How a layer is drawn. */
    public enum Kind {
        /** Each value holds until the next x. */
        STAIRS,
        /** Stairs, shaded down to zero. */
        FILLED_STAIRS,
        /** Stairs between off and on, shaded without an outline, which would hide the share of time that is on. */
        BANDS,
        /** Several layers of bars in a panel stand side by side. */
        BARS,
        /** Symbols with their intervals. */
        POINTS,
        /** A line whose interval is shaded. */
        LINE,
        /** A line that guides the eye, and has no values on hover. */
        TREND,
        /** A dashed line through theory's values. */
        THEORY,
        /** A line across the panel, at the y of its one datum. */
        LEVEL,
        /** A shaded stretch from zero to the x of its one datum. */
        SPAN;

        public boolean isPath() {
            return this == STAIRS || this == FILLED_STAIRS || this == BANDS;
        }
    }

    /**
     * A value with its interval, whose ends are NaN if it has none.
     *
     * @param label what to call its x on hover, or empty for the number
     */
    public record Datum(double x, double y, double low, double high, String label) {
        public static Datum of(double x, double y) {
            return new Datum(x, y, Double.NaN, Double.NaN, "");
        }

        public static Datum of(double x, Estimate estimate) {
            return new Datum(x, estimate.mean(), estimate.low(), estimate.high(), "");
        }

        public boolean hasInterval() {
            return Double.isFinite(low) && Double.isFinite(high) && high > low;
        }
    }

    public Layer withLegend(String entry) {
        return new Layer(kind, name, entry, colour, width, data);
    }
}
