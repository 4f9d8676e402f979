package org.queuewright.core.data;

import java.util.List;
import java.util.Locale;

/** What a user can say about a data file, where the file itself leaves it open. */
public enum DataOption {
    /** A heading, or a position from 1. */
    COLUMN(),
    /** The unit of plain numbers, and of the first part of a time such as 12:30. */
    UNIT("ms", "s", "min", "h", "d"),
    /** The decimal mark. */
    DECIMAL(".", ","),
    /** The order of day, month and year. */
    DATES("dmy", "mdy", "ymd"),
    /** Whether the values are lengths of time, or moments whose gaps are wanted. */
    AS("durations", "timestamps");

    private final List<String> choices;

    DataOption(String... choices) {
        this.choices = List.of(choices);
    }

    /** Its name as an argument of a distribution, and as an option of the runner. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public List<String> choices() {
        return choices;
    }
}
