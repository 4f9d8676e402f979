package org.queuewright.study.internal.verdict;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.Estimate;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Verdict;
import org.queuewright.simulation.Interval;
import org.queuewright.study.internal.Point;
import org.queuewright.study.internal.Settled;
import org.queuewright.study.internal.Trial;
import org.queuewright.study.internal.baseline.Baseline;

/** What a verification does about the model's baseline. */
public sealed interface BaselineUse {
    BaselineUse NONE = new None();

    default boolean inUse() {
        return true;
    }

    Trial trial(Point point, Baseline.Case id, double risk);

    /** There is none. */
    record None() implements BaselineUse {
        @Override
        public boolean inUse() {
            return false;
        }

        @Override
        public Trial trial(Point point, Baseline.Case id, double risk) {
            return new Settled(point.unsimulated(Optional.empty(), List.of(), List.of()));
        }
    }

    /**
     * Holds each point to the stored results.
     *
     * @param asInFile no option changes the points or their measures, so the baseline should have them all
     */
    record Comparing(Baseline baseline, Path file, boolean asInFile) implements BaselineUse {
        @Override
        public Trial trial(Point point, Baseline.Case id, double risk) {
            if (baseline.cases().containsKey(id)) {
                return new BaselineTrial(point, baseline.cases().get(id), this, risk);
            }
            return new Settled(stale(
                    point.unsimulated(Optional.empty(), List.of(), List.of()),
                    point.keys(id.horizon().isPresent()),
                    List.of()));
        }

        /** Leaves undecided the measures that only the model has, and those that only the baseline has. */
        PointResult stale(PointResult result, List<MeasureKey> added, List<MeasureKey> gone) {
            if (!asInFile) {
                return added.isEmpty()
                        ? result
                        : result.withWarning("Not compared with the baseline " + file
                                + ", which was stored for other options: " + Wording.some(added) + ".");
            }
            Map<MeasureKey, MeasureResult> measures = new LinkedHashMap<>();
            result.measures().forEach(measure -> measures.put(measure.key(), measure));
            added.forEach(key -> measures.put(key, undecided(key, "it has no such result")));
            gone.forEach(key -> measures.put(key, undecided(key, "the model no longer has this measure")));
            return result.withMeasures(List.copyOf(measures.values()));
        }

        private MeasureResult undecided(MeasureKey key, String cause) {
            Estimate none = Interval.unknown(Double.NaN).estimate(false);
            String reason = "The baseline " + file + " is stale: " + cause
                    + ". If the model is as it should be, store a new one with --update-baseline.";
            return MeasureResult.judged(
                    key,
                    Optional.of(none),
                    Optional.empty(),
                    List.of(new Check(
                            Check.Against.BASELINE,
                            Verdict.UNDECIDED,
                            none,
                            Double.NEGATIVE_INFINITY,
                            Double.POSITIVE_INFINITY,
                            reason)));
        }
    }

    /** Gathers the results for a new baseline. */
    final class Storing implements BaselineUse {
        private final List<Baseline.Case> ids = new ArrayList<>();
        private final Map<Integer, Map<MeasureKey, Baseline.Stored>> found = new TreeMap<>();

        @Override
        public Trial trial(Point point, Baseline.Case id, double risk) {
            int index = ids.size();
            ids.add(id);
            return new StoringTrial(point, risk, values -> found.put(index, values));
        }

        /** Where experiments share a case, the narrower interval of each measure. */
        public Baseline baseline() {
            Map<Baseline.Case, Map<MeasureKey, Baseline.Stored>> cases = new LinkedHashMap<>();
            found.forEach((index, values) -> values.forEach((key, value) -> cases.computeIfAbsent(
                            ids.get(index), unused -> new LinkedHashMap<>())
                    .merge(
                            key,
                            value,
                            (first, second) ->
                                    second.high() - second.low() < first.high() - first.low() ? second : first)));
            return new Baseline(cases);
        }
    }
}
