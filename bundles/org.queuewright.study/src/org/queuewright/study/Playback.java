package org.queuewright.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.queuewright.core.result.Effort;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.study.Moment.Counts;
import org.queuewright.study.internal.playback.Step;
import org.queuewright.study.internal.playback.Steps;

/**
 * Goes back and forth through one replication, in memory that does not depend on its length. It keeps the latest steps
 * to undo them, and reaches an earlier time by running again from zero, which takes the same path. For one thread.
 */
public final class Playback {
    /** Some ten megabytes. */
    private static final int MOST_WEIGHT = 200_000;

    /** So many steps tell the pace, and the length of a replication that has none of its own. */
    private static final int SAMPLE = 2_000;

    private final Supplier<Steps> restart;
    private final Deque<Step> past = new ArrayDeque<>();
    private final double end;
    private final double pace;
    private Steps steps;
    private List<Counts> nodes;
    private long weight;
    private boolean forgetful;
    private double time;

    /**
     * @param point if it was not simulated, the replication is given a length of some thousand steps
     * @param replication from 0
     */
    public Playback(Scenario scenario, long seed, PointResult point, int replication) {
        Effort effort =
                point.effort().orElse(new Effort("event", replication + 1, 0, 0, Double.POSITIVE_INFINITY, false));
        restart = () -> new Steps(scenario, seed, effort, replication);
        Steps sample = restart.get();
        int taken = 0;
        double reached = 0;
        for (; taken < SAMPLE && sample.peek() != null; taken++) {
            reached = sample.take().time();
        }
        pace = reached > 0 ? reached / taken : 1;
        boolean halted = effort.halted().isPresent() && replication == effort.replications() - 1;
        end = sample.halt()
                .or(() -> point.diagnosis().filter(known -> halted))
                .map(halt -> halt.time().orElse(sample.end()))
                .orElse(Double.isFinite(sample.end()) ? sample.end() : roundedUp(reached));
        rewind();
    }

    /** The replication worth seeing, from 0: the one that halted, or else the first. */
    public static int notable(PointResult point) {
        return point.effort()
                .filter(effort -> effort.halted().isPresent())
                .map(effort -> Math.max(0, effort.replications() - 1))
                .orElse(0);
    }

    public double end() {
        return end;
    }

    /** The mean time between the first steps. */
    public double pace() {
        return pace;
    }

    /** Goes to a time, or to the nearer end if it lies outside. When cancelled, it stays where it has come to. */
    public Moment seek(double wanted, BooleanSupplier cancelled) {
        double target = Math.max(0, Math.min(end, wanted));
        if (forgetful && target < past.getFirst().time()) {
            rewind();
        }
        while (!past.isEmpty() && past.getLast().time() > target) {
            Step step = past.removeLast();
            step.changes().forEach(change -> nodes.set(change.node(), change.before()));
            weight -= step.weight();
            steps.giveBack(step);
        }
        time = target;
        while (steps.peek() != null && steps.peek().time() <= target) {
            if (cancelled.getAsBoolean()) {
                time = latest();
                break;
            }
            apply(steps.take());
        }
        return new Moment(
                time,
                nodes,
                past.isEmpty() ? List.of() : past.getLast().first(),
                steps.peek() == null && time == end ? steps.halt() : Optional.empty());
    }

    /** To the next instant at which something happens. */
    public Moment forward(BooleanSupplier cancelled) {
        return seek(steps.peek() == null ? end : steps.peek().time(), cancelled);
    }

    /** To the instant before the last at which something happened. */
    public Moment back(BooleanSupplier cancelled) {
        seek(Math.nextDown(latest()), cancelled);
        return seek(latest(), cancelled);
    }

    private double latest() {
        return past.isEmpty() ? 0 : past.getLast().time();
    }

    private void apply(Step step) {
        step.changes().forEach(change -> nodes.set(change.node(), change.after()));
        past.addLast(step);
        weight += step.weight();
        while (weight > MOST_WEIGHT && past.size() > 1) {
            weight -= past.removeFirst().weight();
            forgetful = true;
        }
    }

    private void rewind() {
        steps = restart.get();
        nodes = new ArrayList<>(steps.start());
        past.clear();
        weight = 0;
        forgetful = false;
    }

    private static double roundedUp(double length) {
        return length > 0 ? new BigDecimal(length, new MathContext(1, RoundingMode.UP)).doubleValue() : 1;
    }
}
