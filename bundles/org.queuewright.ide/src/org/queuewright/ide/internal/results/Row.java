package org.queuewright.ide.internal.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Estimate;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.result.TransientValue;
import org.queuewright.core.result.Verdict;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.report.internal.Wording;

/**
 * A line of the table: one figure at one point, or a point that has none.
 *
 * @param part its place among the run's parts
 * @param other the same figure in the run that is compared, with the result that it is from
 */
record Row(int part, Run.Part source, int point, Optional<MeasureResult> figure, Optional<Row> other) {
    /** All the rows of a run, in the runner's order. */
    static List<Row> of(Run run, Optional<Run> compared) {
        List<Row> rows = new ArrayList<>();
        for (int part = 0; part < run.parts().size(); part++) {
            Run.Part source = run.parts().get(part);
            Optional<Run.Part> twin = compared.flatMap(each -> twin(run, source, each));
            Map<List<Double>, Integer> places = twin.map(Row::places).orElse(Map.of());
            for (int point = 0; point < source.result().points().size(); point++) {
                PointResult result = source.result().points().get(point);
                Map<MeasureKey, Row> others = new HashMap<>();
                twin.ifPresent(each -> Optional.ofNullable(places.get(values(each, result)))
                        .ifPresent(place -> each.result()
                                .points()
                                .get(place)
                                .measures()
                                .forEach(figure -> others.put(
                                        figure.key(),
                                        new Row(0, each, place, Optional.of(figure), Optional.empty())))));
                if (result.measures().isEmpty() && result.diagnosis().isPresent()) {
                    rows.add(new Row(part, source, point, Optional.empty(), Optional.empty()));
                }
                for (MeasureResult figure : result.measures()) {
                    rows.add(new Row(
                            part, source, point, Optional.of(figure), Optional.ofNullable(others.get(figure.key()))));
                }
            }
        }
        return rows;
    }

    StudyResult study() {
        return source.result();
    }

    PointResult result() {
        return study().points().get(point);
    }

    Optional<MeasureKey> key() {
        return figure.map(MeasureResult::key);
    }

    Optional<String> node() {
        return key().flatMap(MeasureKey::node);
    }

    Optional<Estimate> estimate() {
        return figure.flatMap(MeasureResult::estimate);
    }

    Optional<TheoryValue> steady() {
        return figure.flatMap(MeasureResult::theory);
    }

    Optional<TheoryValue> toHorizon() {
        return figure.flatMap(MeasureResult::transientValue).map(TransientValue::theory);
    }

    Optional<Verdict> verdict() {
        return figure.flatMap(MeasureResult::verdict);
    }

    String unit() {
        return key().map(key -> Wording.unit(key.measure(), study().timeUnit())).orElse("");
    }

    /** The simulated mean, or else theory's value. */
    double value() {
        return figure.map(MeasureResult::value).orElse(Double.NaN);
    }

    /** What stays the same while the estimates change. */
    Place place() {
        return new Place(part, point, key());
    }

    record Place(int part, int point, Optional<MeasureKey> key) {}

    /** Two runs of one part each are compared whatever their models. */
    private static Optional<Run.Part> twin(Run run, Run.Part part, Run compared) {
        boolean single = run.parts().size() == 1 && compared.parts().size() == 1;
        return compared.parts().stream()
                .filter(each -> single
                        || each.file().equals(part.file())
                                && each.result()
                                        .experiment()
                                        .equals(part.result().experiment()))
                .findFirst();
    }

    private static Map<List<Double>, Integer> places(Run.Part part) {
        Map<List<Double>, Integer> places = new HashMap<>();
        List<PointResult> points = part.result().points();
        for (int point = 0; point < points.size(); point++) {
            places.putIfAbsent(values(part, points.get(point)), point);
        }
        return places;
    }

    /** The values at a point of what a part sweeps; null for a parameter that the point's model lacks. */
    private static List<Double> values(Run.Part part, PointResult point) {
        return part.result().swept().stream().map(point.parameters()::get).toList();
    }
}
