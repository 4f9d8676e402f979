package org.queuewright.report.internal.plot;

import java.util.Locale;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.StudyResult;
import org.queuewright.report.internal.Digits;
import org.queuewright.report.internal.Wording;
import org.queuewright.report.plot.Plot;

/** What plots call things. */
final class Names {
    private Names() {}

    /** Such as {@code Waiting time} or {@code Wait at most 0.5}. */
    static String of(MeasureKey key) {
        String words = key.measure().key().replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT);
        return Character.toUpperCase(words.charAt(0))
                + words.substring(1)
                + (key.at().isPresent() ? " " + Digits.plain(key.at().getAsDouble()) : "");
    }

    /** Such as {@code Waiting time at Desks}, without the class. */
    static String placed(MeasureKey key) {
        return of(key)
                + key.node()
                        .map(node -> " at " + node)
                        .orElse(key.measure() == Measure.NUMBER_PRESENT ? " in the network" : " of the network");
    }

    static Plot.Axis axis(MeasureKey key, String timeUnit) {
        return new Plot.Axis(withUnit(of(key), Wording.unit(key.measure(), timeUnit)), false);
    }

    static Plot.Axis time(String timeUnit) {
        return new Plot.Axis(withUnit("Time", timeUnit), false);
    }

    static String withUnit(String name, String unit) {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    static String share(double share) {
        return Digits.significant(100 * share, 3) + "%";
    }

    static String intervals(StudyResult result) {
        return Wording.percent(result.confidence()) + " intervals";
    }

    static String intervalsOfMeasures(StudyResult result) {
        return Wording.isJudged(result) ? "the intervals that were judged" : intervals(result);
    }
}
