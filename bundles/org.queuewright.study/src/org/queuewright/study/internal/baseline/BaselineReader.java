package org.queuewright.study.internal.baseline;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.simulation.Horizon;

/** Reads a baseline. Fields that it does not know are passed over, so that later versions can add some. */
final class BaselineReader {
    private final JsonParser json;

    /** The file is of a later format. */
    static final class NewerFormat extends IOException {
        private static final long serialVersionUID = 1L;

        NewerFormat(String format) {
            super(format);
        }
    }

    private BaselineReader(JsonParser json) {
        this.json = json;
    }

    static Baseline read(byte[] bytes) throws IOException {
        // The format comes first, wherever it stands: the rest of a newer file need not look like ours.
        try (JsonParser json = new JsonFactory().createParser(bytes)) {
            new BaselineReader(json).checkFormat();
        }
        try (JsonParser json = new JsonFactory().createParser(bytes)) {
            return new BaselineReader(json).baseline();
        }
    }

    private void checkFormat() throws IOException {
        require(json.nextToken() == JsonToken.START_OBJECT, "it is not a JSON object");
        for (String field = nextField(); field != null; field = nextField()) {
            if (field.equals("format")) {
                if (number() > BaselineFile.FORMAT) {
                    throw new NewerFormat(json.getText());
                }
                require(number() == BaselineFile.FORMAT, "its format is unknown");
                return;
            }
            json.skipChildren();
        }
        require(false, "it gives no format");
    }

    private Baseline baseline() throws IOException {
        Map<Baseline.Case, Map<MeasureKey, Baseline.Stored>> cases = new LinkedHashMap<>();
        json.nextToken();
        for (String field = nextField(); field != null; field = nextField()) {
            while (field.equals("points") && nextObject()) {
                point(cases);
            }
            json.skipChildren();
        }
        require(json.nextToken() == null, "text follows its end");
        require(!cases.isEmpty(), "it has no points");
        return new Baseline(cases);
    }

    private void point(Map<Baseline.Case, Map<MeasureKey, Baseline.Stored>> cases) throws IOException {
        Map<String, Double> parameters = new LinkedHashMap<>();
        Map<MeasureKey, Baseline.Stored> measures = new LinkedHashMap<>();
        double warmup = 0;
        double horizon = Double.NaN;
        for (String field = nextField(); field != null; field = nextField()) {
            switch (field) {
                case "parameters" -> {
                    require(json.hasToken(JsonToken.START_OBJECT), "the parameters are not an object");
                    for (String name = nextField(); name != null; name = nextField()) {
                        parameters.put(name, number());
                    }
                }
                case "warmup" -> warmup = number();
                case "horizon" -> horizon = number();
                case "measures" -> {
                    while (nextObject()) {
                        measure(measures);
                    }
                }
                default -> json.skipChildren();
            }
        }
        Optional<Horizon> window = Double.isNaN(horizon) ? Optional.empty() : Optional.of(new Horizon(warmup, horizon));
        require(cases.put(new Baseline.Case(parameters, window), measures) == null, "a point is given twice");
    }

    private void measure(Map<MeasureKey, Baseline.Stored> measures) throws IOException {
        Map<String, String> names = new HashMap<>();
        Map<String, Double> numbers = new HashMap<>();
        boolean imprecise = false;
        for (String field = nextField(); field != null; field = nextField()) {
            switch (field) {
                case "node", "class", "measure" -> {
                    require(json.currentToken().isScalarValue(), "the " + field + " is not a name");
                    names.put(field, json.getValueAsString());
                }
                case "at", "mean", "low", "high" -> numbers.put(field, number());
                case "imprecise" -> imprecise = json.getBooleanValue();
                default -> json.skipChildren();
            }
        }
        Optional<Measure> measure = Optional.ofNullable(names.get("measure")).flatMap(Measure::named);
        require(measure.isPresent(), "a measure has no known name");
        require(numbers.keySet().containsAll(List.of("mean", "low", "high")), "a measure lacks its mean, low or high");
        Baseline.Stored stored =
                new Baseline.Stored(numbers.get("mean"), numbers.get("low"), numbers.get("high"), imprecise);
        require(!(stored.low() > stored.mean() || stored.mean() > stored.high()), "a mean lies outside its interval");
        MeasureKey key = new MeasureKey(
                Optional.ofNullable(names.get("node")),
                Optional.ofNullable(names.get("class")),
                measure.get(),
                OptionalDouble.empty());
        require(
                measures.put(numbers.containsKey("at") ? key.at(numbers.get("at")) : key, stored) == null,
                "a measure is given twice");
    }

    /** The next name in an object, with the parser on its value, or null at the object's end. */
    private String nextField() throws IOException {
        String name = json.nextFieldName();
        if (name != null) {
            json.nextToken();
        }
        return name;
    }

    /** Steps from the start of an array, or from the end of one of its objects, into the next. */
    private boolean nextObject() throws IOException {
        require(json.hasToken(JsonToken.START_ARRAY) || json.hasToken(JsonToken.END_OBJECT), "a list is expected");
        boolean more = json.nextToken() != JsonToken.END_ARRAY;
        require(!more || json.hasToken(JsonToken.START_OBJECT), "an object is expected");
        return more;
    }

    private double number() throws IOException {
        return switch (json.getText()) {
            case "null" -> Double.NaN;
            case "inf" -> Double.POSITIVE_INFINITY;
            case "-inf" -> Double.NEGATIVE_INFINITY;
            default -> {
                require(json.currentToken().isNumeric(), "a number is expected");
                yield json.getDoubleValue();
            }
        };
    }

    private void require(boolean condition, String problem) throws JsonParseException {
        if (!condition) {
            throw new JsonParseException(json, problem);
        }
    }
}
