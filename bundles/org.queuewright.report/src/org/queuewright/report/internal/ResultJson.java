package org.queuewright.report.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.Effort;
import org.queuewright.core.result.Estimate;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.Optimization;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.result.TransientValue;
import org.queuewright.report.Verification;

/** Results as JSON. A field that does not apply is absent, and a value that is undefined is null. */
public final class ResultJson {
    private final JsonGenerator json;

    private ResultJson(Writer out) throws IOException {
        json = Json.start(out);
    }

    public static void write(StudyResult result, Writer out) throws IOException {
        ResultJson report = new ResultJson(out);
        report.study(result);
        Json.finish(report.json);
    }

    public static void write(Verification verification, Writer out) throws IOException {
        ResultJson report = new ResultJson(out);
        JsonGenerator json = report.json;
        report.flag("partial", verification.partial());
        report.objects("results", verification.results(), result -> {
            json.writeNumberField("format", Json.FORMAT);
            report.study(result);
        });
        if (!verification.rejected().isEmpty()) {
            report.objects("errors", verification.rejected(), rejected -> {
                json.writeStringField("model", rejected.model());
                json.writeStringField("message", rejected.message());
            });
        }
        Json.finish(json);
    }

    public static void write(Optimization optimization, Writer out) throws IOException {
        ResultJson report = new ResultJson(out);
        report.json.writeStringField("minimize", optimization.parameter());
        report.parameter("best", optimization.best().orElse(Double.NaN));
        report.json.writeBooleanField("conclusive", optimization.conclusive());
        report.objects("candidates", optimization.candidates(), candidate -> {
            report.parameter("value", candidate.value());
            report.json.writeStringField("status", Wording.lowerCase(candidate.status()));
        });
        report.study(optimization.study());
        Json.finish(report.json);
    }

    /** Here null means none, so an unlimited value is spelt out. */
    private void parameter(String name, double value) throws IOException {
        if (Double.isInfinite(value)) {
            json.writeStringField(name, Digits.plain(value));
        } else {
            number(name, value);
        }
    }

    private void study(StudyResult result) throws IOException {
        flag("partial", result.cancelled());
        json.writeStringField("model", result.model());
        json.writeStringField("experiment", result.experiment().orElse(null));
        json.writeNumberField("seed", result.seed());
        number("confidence", result.confidence());
        if (!result.timeUnit().isEmpty()) {
            json.writeStringField("timeUnit", result.timeUnit());
        }
        objects("points", result.points(), this::point);
    }

    private void point(PointResult point) throws IOException {
        json.writeObjectFieldStart("parameters");
        for (Map.Entry<String, Double> parameter : point.parameters().entrySet()) {
            number(parameter.getKey(), parameter.getValue());
        }
        json.writeEndObject();
        if (point.effort().isPresent()) {
            Effort effort = point.effort().get();
            json.writeStringField("engine", effort.engine());
            json.writeNumberField("replications", effort.replications());
            json.writeNumberField("completions", effort.completions());
            number("warmup", effort.warmup());
            number(effort.steadyState() ? "length" : "horizon", effort.end());
        }
        if (point.diagnosis().isPresent()) {
            diagnosis(point.diagnosis().get());
        }
        strings("warnings", point.warnings());
        objects("measures", point.measures(), this::measure);
        if (!point.declined().isEmpty()) {
            objects("declined", point.declined(), declined -> {
                json.writeStringField("node", declined.node().orElse(null));
                json.writeStringField("method", declined.method());
                json.writeStringField("reason", declined.reason());
            });
        }
    }

    private void diagnosis(Diagnosis diagnosis) throws IOException {
        json.writeObjectFieldStart("diagnosis");
        json.writeStringField("kind", Wording.key(diagnosis.kind()));
        json.writeStringField("message", diagnosis.message());
        strings("nodes", diagnosis.nodes());
        if (diagnosis.time().isPresent()) {
            number("time", diagnosis.time().getAsDouble());
        }
        json.writeEndObject();
    }

    private void measure(MeasureResult figure) throws IOException {
        MeasureKey key = figure.key();
        json.writeStringField("node", key.node().orElse(null));
        json.writeStringField("class", key.jobClass().orElse(null));
        json.writeStringField("measure", key.measure().key());
        if (key.at().isPresent()) {
            number("at", key.at().getAsDouble());
        }
        if (figure.estimate().isPresent()) {
            Estimate estimate = figure.estimate().get();
            interval(estimate);
            number("variance", estimate.variance());
            flag("imprecise", estimate.imprecise());
        }
        if (figure.theory().isPresent()) {
            theory(figure.theory().get());
        }
        if (figure.transientValue().isPresent()) {
            TransientValue value = figure.transientValue().get();
            json.writeObjectFieldStart("transient");
            number("warmup", value.warmup());
            number("horizon", value.horizon());
            theory(value.theory());
            json.writeEndObject();
        }
        if (figure.verdict().isPresent()) {
            json.writeStringField("verdict", figure.verdict().get().key());
        }
        if (!figure.checks().isEmpty()) {
            objects("checks", figure.checks(), this::check);
        }
    }

    private void theory(TheoryValue theory) throws IOException {
        number(theory.exact() ? "exact" : "approximate", theory.value());
        if (theory.errorBound() > 0) {
            number("errorBound", theory.errorBound());
        }
        json.writeStringField("method", theory.method());
    }

    private void check(Check check) throws IOException {
        json.writeStringField("against", Wording.lowerCase(check.against()));
        json.writeStringField("verdict", check.verdict().key());
        interval(check.estimate());
        if (Double.isFinite(check.atLeast())) {
            number("atLeast", check.atLeast());
        }
        if (Double.isFinite(check.atMost())) {
            number("atMost", check.atMost());
        }
        json.writeStringField("reason", check.reason());
    }

    private void interval(Estimate estimate) throws IOException {
        number("mean", estimate.mean());
        number("low", estimate.low());
        number("high", estimate.high());
    }

    private void number(String name, double value) throws IOException {
        Json.number(json, name, value);
    }

    private void flag(String name, boolean raised) throws IOException {
        if (raised) {
            json.writeBooleanField(name, true);
        }
    }

    private void strings(String name, List<String> values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }

    private <T> void objects(String name, List<T> values, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T value : values) {
            json.writeStartObject();
            fields.write(value);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private interface Fields<T> {
        void write(T value) throws IOException;
    }
}
