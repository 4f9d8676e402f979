package org.queuewright.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Effort;
import org.queuewright.core.result.Estimate;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.report.internal.Text;

class FormatTest {
    private static final Estimate HALF = new Estimate(0.5, 0.488, 0.512, 6.2e-8, false);
    private static final Estimate ZERO = new Estimate(0, 0, 0, 0, false);
    private static final Estimate UNDEFINED = new Estimate(Double.NaN, Double.NaN, Double.NaN, Double.NaN, false);

    @Test
    void jsonLeavesOutWhatDoesNotApplyAndHasNullForWhatIsUndefined() throws IOException {
        StudyResult result = result(
                figure("A", Measure.UTILIZATION, HALF, TheoryValue.exact(0.5, "birth-death")),
                figure("A", Measure.WAITING_TIME, UNDEFINED, TheoryValue.approximate(2, "guess")));
        assertEquals("""
                {"format": 1, "model": "m.qnet", "experiment": null, "seed": 1, "confidence": 0.95, \
                "timeUnit": "min", "points": [
                  {"parameters": {"S": 20}, "engine": "event", "replications": 8, "completions": 1000, \
                "warmup": 0, "horizon": 100, "warnings": [], "measures": [
                    {"node": "A", "class": null, "measure": "utilization", "mean": 0.5, "low": 0.488, \
                "high": 0.512, "variance": 6.2e-8, "exact": 0.5, "method": "birth-death"},
                    {"node": "A", "class": null, "measure": "waitingTime", "mean": null, "low": null, \
                "high": null, "variance": null, "approximate": 2, "method": "guess"}]}]}
                """, write(Format.JSON, result));
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1,A2)"})
    void csvKeepsNamesFromBeingFormulas(String name) throws IOException {
        String csv = write(Format.CSV, result(figure(name, Measure.UTILIZATION, HALF, null)));
        CSVRecord row =
                CSVFormat.RFC4180.parse(new StringReader(csv)).getRecords().get(1);
        assertEquals("'" + name, row.get(3));
        assertEquals("20", row.get(row.size() - 1));
    }

    @Test
    void theTableMarksWhatItCannotStandBehindAndHidesWhatSaysNothing() throws IOException {
        String table = write(
                Format.TABLE,
                result(
                        figure("A", Measure.BLOCKED, ZERO, null),
                        figure(
                                "A",
                                Measure.WAITING_TIME,
                                new Estimate(2, 1, 3, 1, true),
                                TheoryValue.approximate(2.5, "guess")),
                        figure("A", Measure.LOSS_PROBABILITY, ZERO, TheoryValue.exact(1e-9, "birth-death"))));
        String squeezed = table.replaceAll("\\s+", " ");
        assertTrue(squeezed.contains("waitingTime min 2.0 ± 1.0* ~2.5"), table);
        assertTrue(squeezed.contains("lossProbability 0 1e-9"), table);
        assertFalse(table.contains("  blocked"), table);
        for (String note : List.of("* Imprecise", "~ An approximation", "steady state", "zero: blocked")) {
            assertTrue(squeezed.contains(note), table);
        }
    }

    @Test
    void copiesWithWideNamesAreAlignedWithinThePage() throws IOException {
        List<MeasureResult> figures = new ArrayList<>();
        for (int copy = 1; copy <= 12; copy++) {
            for (Measure measure : Measure.values()) {
                figures.add(figure("窓口[" + copy + "]", measure, HALF, null));
            }
        }
        String table = write(Format.TABLE, result(figures.toArray(MeasureResult[]::new)));
        assertTrue(table.lines().allMatch(line -> Text.width(line) <= 100), table);
        String band = table.split("\n\n")[1];
        assertEquals(
                1,
                band.lines()
                        .filter(line -> line.contains("±"))
                        .map(Text::width)
                        .distinct()
                        .count(),
                band);
    }

    private static MeasureResult figure(String node, Measure measure, Estimate estimate, TheoryValue theory) {
        return new MeasureResult(
                MeasureKey.of(node, measure),
                Optional.of(estimate),
                Optional.ofNullable(theory),
                List.of(),
                Optional.empty());
    }

    private static StudyResult result(MeasureResult... figures) {
        Optional<Effort> effort = Optional.of(new Effort("event", 8, 1000, 0, 100, false));
        PointResult point =
                new PointResult(Map.of("S", 20.0), effort, Optional.empty(), List.of(), List.of(figures), List.of());
        return new StudyResult("m.qnet", "M", "min", Optional.empty(), 1, 0.95, List.of(), List.of(point));
    }

    private static String write(Format format, StudyResult result) throws IOException {
        StringWriter out = new StringWriter();
        format.write(result, Style.PLAIN, out);
        return out.toString();
    }
}
