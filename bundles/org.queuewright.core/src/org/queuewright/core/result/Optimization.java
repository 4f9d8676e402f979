package org.queuewright.core.result;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The search for the smallest value of a parameter that meets an experiment's expectations.
 *
 * @param candidates in rising order, up to the first that meets them
 * @param study the points of all candidates, each with the expected measures alone
 */
public record Optimization(String parameter, List<Candidate> candidates, StudyResult study) {
    public Optimization {
        candidates = List.copyOf(candidates);
    }

    /** How a value came out. */
    public enum Status {
        MEETS,
        MISSES,
        /** It has no steady state, or it deadlocks. */
        SKIPPED,
        UNDECIDED
    }

    /** A value that was tried. It has several points when the experiment sweeps other parameters. */
    public record Candidate(double value, Status status, List<PointResult> points) {
        public Candidate {
            points = List.copyOf(points);
        }
    }

    /** The smallest value that is known to meet the expectations. */
    public OptionalDouble best() {
        return valuesThat(Status.MEETS).stream()
                .mapToDouble(Double::doubleValue)
                .findFirst();
    }

    /** Whether nothing was left open, so that {@link #best} is the minimum, or there is none. */
    public boolean conclusive() {
        return !study.cancelled() && valuesThat(Status.UNDECIDED).isEmpty();
    }

    public List<Double> valuesThat(Status status) {
        return candidates.stream()
                .filter(each -> each.status() == status)
                .map(Candidate::value)
                .toList();
    }
}
