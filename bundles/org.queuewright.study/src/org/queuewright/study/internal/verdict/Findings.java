package org.queuewright.study.internal.verdict;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.measure.MeasureRequest;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.Effort;
import org.queuewright.core.result.Estimate;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.study.internal.Instability;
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
        PointResult combined = new PointResult(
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
        if (settings.horizon().isEmpty()) {
            return combined.withMeasures(
                    combined.measures().stream().map(Findings::withHints).toList());
        }
        return main.effort().filter(Effort::steadyState).isPresent() ? tellingRunsApart(combined, main) : combined;
    }

    /** An expectation that the interval leaves open may have an exact answer. */
    private static MeasureResult withHints(MeasureResult measure) {
        return measure.theory()
                .filter(theory -> theory.exact() && !measure.checks().isEmpty())
                .map(exact -> MeasureResult.judged(
                        measure.key(),
                        measure.estimate(),
                        measure.theory(),
                        measure.checks().stream()
                                .map(check -> ExpectCheck.withHint(check, exact))
                                .toList()))
                .orElse(measure);
    }

    /** Counts can only be of the horizon, but a mean could be taken for one of the steady state. */
    private static PointResult tellingRunsApart(PointResult combined, PointResult steadyState) {
        Map<MeasureKey, Optional<Estimate>> steady =
                steadyState.measures().stream().collect(Collectors.toMap(MeasureResult::key, MeasureResult::estimate));
        List<MeasureKey> toHorizon = combined.measures().stream()
                .filter(each -> each.key().measure().scope() != Measure.Scope.HORIZON)
                .filter(each -> !each.estimate().equals(steady.getOrDefault(each.key(), Optional.empty())))
                .map(MeasureResult::key)
                .toList();
        return toHorizon.isEmpty()
                ? combined
                : combined.withWarning("The means shown are of the steady state, except those judged up to the"
                        + " horizon: " + Wording.some(toHorizon) + ". A plain run gives them all up to the horizon.");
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
                        .withWarning("Unchecked against steady-state theory. "
                                + diagnosis.message().replace(Instability.ADVICE, "")))
                .orElse(theory);
    }
}
