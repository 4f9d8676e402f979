package org.queuewright.core.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;

/**
 * The results for one set of parameter values.
 *
 * @param parameters every parameter of the model, in file order
 * @param effort empty when nothing was simulated
 * @param diagnosis why the point has no answer
 * @param declined why theory gives no more than it does
 */
public record PointResult(
        Map<String, Double> parameters,
        Optional<Effort> effort,
        Optional<Diagnosis> diagnosis,
        List<String> warnings,
        List<MeasureResult> measures,
        List<Solution.Declined> declined) {

    public PointResult {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        warnings = List.copyOf(warnings);
        measures = List.copyOf(measures);
        declined = List.copyOf(declined);
    }

    public PointResult withWarning(String warning) {
        List<String> more = new ArrayList<>(warnings);
        more.add(warning);
        return new PointResult(parameters, effort, diagnosis, more, measures, declined);
    }

    public PointResult withMeasures(List<MeasureResult> others) {
        return new PointResult(parameters, effort, diagnosis, warnings, others, declined);
    }

    public PointResult withDiagnosis(Optional<Diagnosis> other) {
        return new PointResult(parameters, effort, other, warnings, measures, declined);
    }

    public Optional<MeasureResult> find(MeasureKey key) {
        return measures.stream().filter(figure -> figure.key().equals(key)).findFirst();
    }

    /** The utilization of each node that has one, over all classes. */
    public Map<String, Double> utilizations() {
        Map<String, Double> found = new HashMap<>();
        for (MeasureResult figure : measures) {
            MeasureKey key = figure.key();
            if (key.measure() == Measure.UTILIZATION && key.jobClass().isEmpty() && !Double.isNaN(figure.value())) {
                key.node().ifPresent(node -> found.put(node, figure.value()));
            }
        }
        return found;
    }
}
