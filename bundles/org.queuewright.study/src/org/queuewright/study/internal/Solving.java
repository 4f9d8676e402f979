package org.queuewright.study.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Solution;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.result.TransientValue;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.theory.Reach;
import org.queuewright.theory.Theory;

/** Asks theory about the points of a study, within a reach and a time. */
public final class Solving {
    private static final Solution NOTHING = new Solution(Map.of(), List.of());

    private final Reach reach;
    private final Reach horizonReach;
    private final BooleanSupplier cancelled;
    private final BooleanSupplier late;
    private final Map<Question, Answer> answers = new HashMap<>();

    /**
     * What theory says of a point.
     *
     * @param diagnosis why there is no steady state. Then there are no values, not even for the sound parts.
     * @param cutShort time ran out on a Markov chain, so some values may be missing
     */
    public record Answer(Solution solution, Optional<Diagnosis> diagnosis, boolean cutShort) {}

    private record Question(Map<String, Double> parameters, List<MeasureKey> wanted) {}

    /** Work on a large chain ends once it is {@code cancelled} or {@code late}. */
    public Solving(Reach reach, Reach horizonReach, BooleanSupplier cancelled, BooleanSupplier late) {
        this.reach = reach;
        this.horizonReach = horizonReach;
        this.cancelled = cancelled;
        this.late = late;
    }

    /** For values that are shown in passing. */
    public static Solving quick() {
        return new Solving(Reach.QUICK, Reach.QUICK, () -> false, () -> false);
    }

    /** The steady state and, if the point has a horizon, the values up to it. */
    public PointResult solve(Point point) {
        Answer steady = steadyState(point, point.keys(false));
        List<MeasureKey> keys = point.keys(point.settings().horizon().isPresent());
        Solution finite = toHorizon(point, keys).solution();
        List<MeasureResult> measures = keys.stream()
                .map(key -> withTransient(
                        new MeasureResult(
                                key,
                                Optional.empty(),
                                Optional.ofNullable(steady.solution().values().get(key)),
                                List.of(),
                                Optional.empty()),
                        point,
                        finite))
                .filter(measure ->
                        measure.theory().isPresent() || measure.transientValue().isPresent())
                .toList();
        List<Solution.Declined> declined = Stream.concat(
                        steady.solution().declined().stream(), finite.declined().stream())
                .toList();
        return anyExact(finite) && steady.diagnosis().isPresent()
                ? point.unsimulated(Optional.empty(), measures, declined)
                        .withWarning(steady.diagnosis().get().message())
                : point.unsimulated(steady.diagnosis(), measures, declined);
    }

    /** The points must be of one model, since answers are kept by their parameters. */
    public Answer steadyState(Point point, List<MeasureKey> wanted) {
        return answers.computeIfAbsent(new Question(point.scenario().parameters(), wanted), unused -> {
            Optional<Diagnosis> unstable = Instability.diagnose(point.scenario());
            return unstable.isPresent()
                    ? new Answer(NOTHING, unstable, false)
                    : inTime(reach, (within, stopped) -> steadyState(point.scenario(), wanted, within, stopped));
        });
    }

    /** The values from an empty start to the point's horizon, if it has one. */
    public Answer toHorizon(Point point, List<MeasureKey> wanted) {
        return inTime(
                horizonReach,
                (within, stopped) -> new Answer(
                        point.settings()
                                .horizon()
                                .map(horizon -> Theory.solveToHorizon(
                                        point.scenario(), wanted, horizon.warmup(), horizon.end(), within, stopped))
                                .orElse(NOTHING),
                        Optional.empty(),
                        false));
    }

    /** A value that can decide a verdict. */
    public static Optional<TheoryValue> exact(Solution solution, MeasureKey key) {
        return Optional.ofNullable(solution.values().get(key))
                .filter(value -> value.exact() && Double.isFinite(value.value()));
    }

    public static boolean anyExact(Solution solution) {
        return solution.values().keySet().stream()
                .anyMatch(key -> exact(solution, key).isPresent());
    }

    /** The figure with its value from {@link #toHorizon}. */
    public static MeasureResult withTransient(MeasureResult measure, Point point, Solution toHorizon) {
        return measure.with(point.settings()
                .horizon()
                .flatMap(horizon -> exact(toHorizon, measure.key())
                        .map(value -> new TransientValue(horizon.warmup(), horizon.end(), value))));
    }

    private static Answer steadyState(
            Scenario scenario, List<MeasureKey> wanted, Reach within, BooleanSupplier stopped) {
        Solution solution = Theory.solve(scenario, wanted, within, stopped);
        // The search builds the chain again, and a model that is solved throughout has no deadlock.
        Optional<Diagnosis> deadlock =
                wanted.stream().allMatch(key -> exact(solution, key).isPresent())
                        ? Optional.empty()
                        : Theory.certainDeadlock(scenario, within, stopped);
        return new Answer(deadlock.isPresent() ? NOTHING : solution, deadlock, false);
    }

    private Answer inTime(Reach within, BiFunction<Reach, BooleanSupplier, Answer> work) {
        try {
            return work.apply(within, () -> cancelled.getAsBoolean() || late.getAsBoolean());
        } catch (CancellationException e) {
            Answer quick = work.apply(Reach.QUICK, () -> false);
            return new Answer(quick.solution(), quick.diagnosis(), !cancelled.getAsBoolean());
        }
    }
}
