package org.queuewright.core.data;

import java.util.List;

/** The times in a column of a data file. Whatever could be read in two ways is refused. */
public final class Measurements {
    private final double[] values;
    private final String heading;
    private final boolean gaps;
    private final String unit;

    Measurements(double[] values, String heading, boolean gaps, String unit) {
        this.values = values;
        this.heading = heading;
        this.gaps = gaps;
        this.unit = unit;
    }

    /** @throws IllegalArgumentException with a message that names the file, the line, the cause and the cure */
    public static Measurements read(DataSource source) {
        return new Reading(new DataColumn(source)).measurements();
    }

    /** What can be given as the column of this file: headings where they are distinct, and else positions. Never throws. */
    public static List<String> columns(DataSource source) {
        try {
            return Header.columns(new DataTable(source).head());
        } catch (IllegalArgumentException e) {
            return List.of();
        }
    }

    /** In their order; at least one. */
    public double[] values() {
        return values.clone();
    }

    /** Empty if the column has none. */
    public String heading() {
        return heading;
    }

    /** Whether the column holds timestamps, and the values are the gaps between them. */
    public boolean gaps() {
        return gaps;
    }

    /** That of the values; empty if nothing tells. */
    public String unit() {
        return unit;
    }
}
