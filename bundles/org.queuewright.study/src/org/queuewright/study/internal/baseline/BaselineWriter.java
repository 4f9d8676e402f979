package org.queuewright.study.internal.baseline;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.study.internal.Figures;

/** Writes a baseline as JSON with a line for each measure, so that a diff shows what moved. */
final class BaselineWriter {
    private BaselineWriter() {}

    static String text(Baseline baseline) {
        return baseline.cases().entrySet().stream()
                .map(each -> "\n  {" + heading(each.getKey()) + ", \"measures\": ["
                        + each.getValue().entrySet().stream()
                                .map(measure -> "\n    {" + key(measure.getKey()) + stored(measure.getValue()) + "}")
                                .collect(Collectors.joining(","))
                        + "\n  ]}")
                .collect(Collectors.joining(",", "{\"format\": " + BaselineFile.FORMAT + ", \"points\": [", "\n]}\n"));
    }

    private static String heading(Baseline.Case id) {
        // JSON has no infinity, which a parameter may be.
        return new TreeMap<>(id.parameters())
                        .entrySet().stream()
                                .map(each -> quoted(each.getKey()) + ": "
                                        + (each.getValue().isInfinite()
                                                ? quoted(Figures.plain(each.getValue()))
                                                : full(each.getValue())))
                                .collect(Collectors.joining(", ", "\"parameters\": {", "}"))
                + id.horizon()
                        .map(horizon ->
                                ", \"warmup\": " + full(horizon.warmup()) + ", \"horizon\": " + full(horizon.end()))
                        .orElse("");
    }

    private static String key(MeasureKey key) {
        return "\"node\": " + key.node().map(BaselineWriter::quoted).orElse("null")
                + ", \"class\": " + key.jobClass().map(BaselineWriter::quoted).orElse("null")
                + ", \"measure\": " + quoted(key.measure().key())
                + (key.at().isPresent() ? ", \"at\": " + full(key.at().getAsDouble()) : "");
    }

    private static String stored(Baseline.Stored value) {
        return ", \"mean\": " + rounded(value.mean()) + ", \"low\": " + rounded(value.low()) + ", \"high\": "
                + rounded(value.high()) + (value.imprecise() ? ", \"imprecise\": true" : "");
    }

    private static String full(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static String rounded(double value) {
        return Double.isFinite(value) ? Figures.plain(value, BaselineFile.DIGITS) : "null";
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
