package org.queuewright.report.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.Writer;

/** The layout of all JSON output: each object in an array starts a line, so that files can be read and compared. */
final class Json extends MinimalPrettyPrinter {
    /** The version of the JSON shapes. */
    static final int FORMAT = 1;

    private static final long serialVersionUID = 1L;

    private int depth;

    private Json() {}

    /** Starts a document, with its format. Closing the generator flushes the writer and leaves it open. */
    static JsonGenerator start(Writer out) throws IOException {
        JsonGenerator json = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build()
                .createGenerator(out)
                .setPrettyPrinter(new Json());
        json.writeStartObject();
        json.writeNumberField("format", FORMAT);
        return json;
    }

    static void finish(JsonGenerator json) throws IOException {
        json.writeEndObject();
        json.writeRaw('\n');
        json.close();
    }

    /** JSON has no NaN and no infinity: they become null. */
    static void number(JsonGenerator json, String name, double value) throws IOException {
        json.writeFieldName(name);
        if (Double.isFinite(value)) {
            json.writeNumber(Digits.full(value));
        } else {
            json.writeNull();
        }
    }

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
        if (json.getOutputContext().getParent().inArray()) {
            json.writeRaw("\n" + "  ".repeat(depth));
        }
        json.writeRaw('{');
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
        json.writeRaw(", ");
    }

    @Override
    public void writeStartArray(JsonGenerator json) throws IOException {
        depth++;
        json.writeRaw('[');
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
        depth--;
        json.writeRaw(']');
    }
}
