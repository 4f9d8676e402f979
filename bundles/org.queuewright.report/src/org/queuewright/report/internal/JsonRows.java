package org.queuewright.report.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Rows as the objects of one JSON array, one on each line. */
public final class JsonRows implements Rows {
    private final JsonGenerator json;
    private final List<String> columns;
    private int next;

    /** The array is the field of this name in the document. */
    public JsonRows(Writer out, String name, List<String> columns) throws IOException {
        this.columns = columns;
        json = Json.start(out);
        json.writeArrayFieldStart(name);
    }

    @Override
    public Rows text(String value) throws IOException {
        json.writeStringField(nextColumn(), value.isEmpty() ? null : value);
        return this;
    }

    @Override
    public Rows number(double value) throws IOException {
        Json.number(json, nextColumn(), value);
        return this;
    }

    @Override
    public Rows counts(List<Integer> values) throws IOException {
        String column = nextColumn();
        if (!values.isEmpty()) {
            json.writeFieldName(column);
            json.writeArray(values.stream().mapToInt(Integer::intValue).toArray(), 0, values.size());
        }
        return this;
    }

    @Override
    public void endRow() throws IOException {
        json.writeEndObject();
        next = 0;
    }

    @Override
    public void finish() throws IOException {
        json.writeEndArray();
        Json.finish(json);
    }

    private String nextColumn() throws IOException {
        if (next == 0) {
            json.writeStartObject();
        }
        return columns.get(next++);
    }
}
