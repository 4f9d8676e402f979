package org.queuewright.study.internal.verdict;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.measure.MeasureRequest;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Verdict;
import org.queuewright.study.internal.Settings;

/** Joins what the trials of one point found. */
final class Findings {
    private Findings() {}

    /** One result from the shared trial against theory and that under the experiment's own settings. */
    static PointResult combine(PointResult againstTheory, Optional<PointResult> ownSettings, Settings settings) {
        PointResult theory =
                requested(settings.horizon().isPresent() ? excused(againstTheory) : againstTheory, settings.requests());
        if (ownSettings.isEmpty()) {
            return theory;
        }
        PointResult own = ownSettings.get();
        boolean compared = theory.effort().isPresent() && !theory.measures().isEmpty();
        Map<MeasureKey, MeasureResult> measures = new LinkedHashMap<>();
        if (compared) {
            theory.measures().forEach(measure -> measures.put(measure.key(), measure));
            own.measures().stream()
                    .filter(measure -> !measure.checks().isEmpty())
                    .forEach(measure -> measures.merge(measure.key(), measure, Findings::combine));
        } else {
            own.measures().forEach(measure -> measures.put(measure.key(), measure));
            theory.measures()
                    .forEach(measure -> measures.computeIfPresent(measure.key(), (key, run) -> combine(measure, run)));
        }
        return new PointResult(
                theory.parameters(),
                compared ? theory.effort() : own.effort().or(theory::effort),
                own.diagnosis().or(theory::diagnosis),
                Stream.concat(theory.warnings().stream(), own.warnings().stream())
                        .distinct()
                        .toList(),
                List.copyOf(measures.values()),
                theory.declined());
    }

    /** The estimate shown is the one behind the worse verdict. */
    private static MeasureResult combine(MeasureResult theory, MeasureResult own) {
        Verdict first = theory.verdict().orElseThrow();
        Verdict worst = first.worst(own.verdict().orElseThrow());
        return new MeasureResult(
                theory.key(),
                worst == first ? theory.estimate().or(own::estimate) : own.estimate(),
                theory.theory(),
                Stream.concat(theory.checks().stream(), own.checks().stream()).toList(),
                Optional.of(worst));
    }

    /** Without the measures that only other experiments asked for. */
    private static PointResult requested(PointResult theory, List<MeasureRequest> requests) {
        List<MeasureResult> measures = theory.measures().stream()
                .filter(measure -> measure.key().at().stream()
                        .allMatch(at -> requests.contains(
                                new MeasureRequest(measure.key().measure(), at))))
                .toList();
        return new PointResult(
                theory.parameters(),
                theory.effort(),
                theory.diagnosis(),
                theory.warnings(),
                measures,
                theory.declined());
    }

    /** An experiment with a horizon needs no steady state. */
    private static PointResult excused(PointResult theory) {
        return theory.diagnosis()
                .filter(diagnosis ->
                        diagnosis.kind() == Diagnosis.Kind.UNSTABLE || diagnosis.kind() == Diagnosis.Kind.DEADLOCK)
                .map(diagnosis -> theory.withDiagnosis(Optional.empty())
                        .withWarning("Unchecked against theory, for want of a steady state. " + diagnosis.message()))
                .orElse(theory);
    }
}
