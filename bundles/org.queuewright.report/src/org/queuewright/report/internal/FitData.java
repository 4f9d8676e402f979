package org.queuewright.report.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.queuewright.core.fit.Candidate;
import org.queuewright.core.fit.Fit;

/** A fit for programs. */
public final class FitData {
    private FitData() {}

    public static void json(Fit fit, Writer out) throws IOException {
        JsonGenerator json = Json.start(out);
        json.writeStringField("data", fit.source().file());
        json.writeStringField("column", orNull(fit.data().heading()));
        json.writeStringField("timeUnit", orNull(fit.data().unit()));
        json.writeBooleanField("gaps", fit.data().gaps());
        json.writeNumberField("count", fit.sample().size());
        Json.number(json, "mean", fit.sample().mean());
        Json.number(json, "cv", fit.sample().cv());
        Json.number(json, "min", fit.sample().quantile(0));
        Json.number(json, "max", fit.sample().quantile(1));
        Json.number(json, "correlation", fit.dependence().correlation());
        json.writeBooleanField("dependent", fit.dependence().plain());
        json.writeStringField("expression", fit.expression());
        json.writeArrayFieldStart("warnings");
        for (String warning : fit.warnings()) {
            json.writeString(warning);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("fits");
        for (Candidate candidate : fit.candidates()) {
            json.writeStartObject();
            json.writeStringField("distribution", candidate.name());
            json.writeStringField("expression", candidate.expression());
            json.writeStringField("fit", candidate.quality().key());
            Json.number(json, "distance", candidate.distance());
            Json.number(json, "bic", candidate.bic());
            Json.number(json, "mean", candidate.distribution().mean());
            Json.number(json, "cv", candidate.distribution().cv());
            json.writeEndObject();
        }
        json.writeEndArray();
        Json.finish(json);
    }

    public static void csv(Fit fit, Writer out) throws IOException {
        Rows rows = new CsvRows(
                out, List.of("distribution", "expression", "fit", "distance", "bic", "mean", "cv", "timeUnit"));
        for (Candidate candidate : fit.candidates()) {
            rows.text(candidate.name())
                    .text(candidate.expression())
                    .text(candidate.quality().key())
                    .number(candidate.distance())
                    .number(candidate.bic())
                    .number(candidate.distribution().mean())
                    .number(candidate.distribution().cv())
                    .text(fit.data().unit())
                    .endRow();
        }
        rows.finish();
    }

    private static String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
