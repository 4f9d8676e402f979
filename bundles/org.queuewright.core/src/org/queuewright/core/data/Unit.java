package org.queuewright.core.data;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The units of time that data can be converted between. */
enum Unit {
    NANOSECOND(1, "ns", "nanosecond", "nanoseconds"),
    MICROSECOND(1e3, "us", "µs", "μs", "microsecond", "microseconds"),
    MILLISECOND(1e6, "ms", "msec", "millis", "millisecond", "milliseconds"),
    SECOND(1e9, "s", "sec", "secs", "second", "seconds"),
    MINUTE(60e9, "min", "m", "mins", "minute", "minutes"),
    HOUR(3600e9, "h", "hr", "hrs", "hour", "hours"),
    DAY(86_400e9, "d", "day", "days"),
    WEEK(604_800e9, "wk", "week", "weeks");

    /** The last word of "talk (s)", "talk [s]", "talk_s", "talk in s" and "seconds", but not of "calls per hour". */
    private static final Pattern LAST_WORD = Pattern.compile("(?i)(?:^|(?<!per)[\\s_(\\[])(\\p{L}{1,12})\\.?[)\\]]?$");

    private final double nanoseconds;
    private final List<String> names;

    Unit(double nanoseconds, String... names) {
        this.nanoseconds = nanoseconds;
        this.names = List.of(names);
    }

    static Optional<Unit> named(String name) {
        String typed = name.strip().toLowerCase(Locale.ROOT).replace(".", "");
        return Stream.of(values()).filter(unit -> unit.names.contains(typed)).findFirst();
    }

    /** The unit that a heading ends in. A lone letter, as in "Line D", needs brackets, an underscore or "in". */
    static Optional<Unit> ofHeading(String heading) {
        Matcher word = LAST_WORD.matcher(heading);
        return word.find() && !heading.matches("(?s)(.*(?<!\\bin) )?\\p{L}") ? named(word.group(1)) : Optional.empty();
    }

    String symbol() {
        return names.get(0);
    }

    /** So many of this unit, in another. The ratio of two units is whole, so this rounds only once. */
    double in(Unit other, double amount) {
        return nanoseconds >= other.nanoseconds
                ? amount * (nanoseconds / other.nanoseconds)
                : amount / (other.nanoseconds / nanoseconds);
    }
}
