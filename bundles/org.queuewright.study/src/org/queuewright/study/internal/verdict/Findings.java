package org.queuewright.study.internal.verdict;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.measure.MeasureRequest;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.study.internal.Settings;

/** Joins what the trials of one point found. */
final class Findings {
    private Findings() {}

    /** One result from the shared steady-state trial and the others. The first that simulated gives the estimates. */
    static PointResult combine(PointResult steadyState, List<PointResult> others, Settings settings) {
        PointResult theory =
                requested(settings.horizon().isPresent() ? forHorizon(steadyState) : steadyState, settings.requests());
        List<PointResult> all =
                Stream.concat(Stream.of(theory), others.stream()).toList();
        PointResult main = all.stream()
                .filter(each -> each.effort().isPresent() && !each.measures().isEmpty())
                .findFirst()
                .orElse(theory);
        Map<MeasureKey, MeasureResult> measures = new LinkedHashMap<>();
        main.measures().forEach(measure -> measures.put(measure.key(), measure));
        all.stream()
                .filter(each -> each != main)
                .flatMap(each -> each.measures().stream())
                .filter(measure ->
                        !measure.checks().isEmpty() || measure.theory().isPresent())
                .forEach(measure -> measures.merge(measure.key(), measure, Findings::combine));
        return new PointResult(
                theory.parameters(),
                main.effort()
                        .or(() -> all.stream()
                                .flatMap(each -> each.effort().stream())
                                .findFirst()),
                all.stream().flatMap(each -> each.diagnosis().stream()).findFirst(),
                all.stream()
                        .flatMap(each -> each.warnings().stream())
                        .distinct()
                        .toList(),
                List.copyOf(measures.values()),
                theory.declined());
    }

    /** The estimate shown is the one behind the worse verdict. */
    private static MeasureResult combine(MeasureResult first, MeasureResult second) {
        boolean worse = Check.worst(second.checks()).compareTo(Check.worst(first.checks())) > 0;
        Optional<TheoryValue> theory = first.theory().or(second::theory);
        return MeasureResult.judged(
                        first.key(),
                        worse ? second.estimate() : first.estimate().or(second::estimate),
                        theory,
                        Stream.concat(first.checks().stream(), second.checks().stream())
                                .map(check -> theory.map(value -> ExpectCheck.beside(check, value))
                                        .orElse(check))
                                .toList())
                .with(first.transientValue().or(second::transientValue));
    }

    /** Without the measures that only other experiments asked for. */
    private static PointResult requested(PointResult theory, List<MeasureRequest> requests) {
        return theory.withMeasures(theory.measures().stream()
                .filter(measure -> MeasureRequest.behind(measure.key()).stream().allMatch(requests::contains))
                .toList());
    }

    /** An experiment with a horizon needs no steady state. */
    private static PointResult forHorizon(PointResult theory) {
        return theory.diagnosis()
                .filter(diagnosis ->
                        diagnosis.kind() == Diagnosis.Kind.UNSTABLE || diagnosis.kind() == Diagnosis.Kind.DEADLOCK)
                .map(diagnosis -> theory.withDiagnosis(Optional.empty())
                        .withWarning("Unchecked against steady-state theory. " + diagnosis.message()))
                .orElse(theory);
    }
}
