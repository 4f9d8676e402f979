package org.queuewright.simulation.internal.time;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;

/**
 * The clock counts whole ticks, so that adding times is exact and a late event is as precise as an early one. The tick
 * divides every constant of the model, which makes times that are equal on paper equal here: 3 x 0.1 is 0.3, and 3 x 1/3
 * is 1. Random times are rounded to the nearest tick, which is normally 2^-24 of the model's shortest mean.
 */
public final class TimeGrid {

    /** The last tick that can be simulated. */
    public static final long LAST = 1L << 61;

    /** A longer delay is cut to this, which still ends after {@link #LAST} and cannot overflow. */
    static final long LONGEST = 1L << 62;

    private static final double FINE = 0x1p24;
    private static final double COARSE = 0x1p14;
    private static final double FINEST = 0x1p32;
    private static final double LONGEST_MEAN = 0x1p41;
    private static final double ROUNDING = 1e-14;
    /** Lets up to ten jobs share a processor without rounding. */
    private static final long SHARES = 2520;

    private final double denominator;
    private final int shift;
    private final double ticksPerUnit;
    private final long slot;

    public TimeGrid(Scenario scenario) {
        List<Distribution> times = new ArrayList<>();
        scenario.nodes().forEach(node -> collectTimes(node, times));
        double[] atoms = DoubleStream.concat(
                        scenario.slot().stream(), times.stream().flatMapToDouble(time -> Arrays.stream(time.atoms())))
                .filter(atom -> atom > 0)
                .distinct()
                .toArray();
        double[] scales = DoubleStream.concat(
                        scenario.slot().stream(), times.stream().mapToDouble(TimeGrid::scaleOf))
                .filter(scale -> scale > 0 && Double.isFinite(scale))
                .sorted()
                .toArray();
        double shortest = scenario.slot().orElse(scales.length == 0 ? 1 : scales[0]);
        double longest = scales.length == 0 ? 1 : scales[scales.length - 1];
        boolean shares = scenario.nodes().stream()
                .anyMatch(node -> node instanceof Station station
                        && station.queue().order().shares());
        denominator = commonDenominator(atoms, FINEST / shortest) * (shares && atoms.length > 0 ? SHARES : 1);
        // Widely spread rates trade resolution for range.
        double wanted = Math.max(COARSE / shortest, Math.min(FINE / shortest, LONGEST_MEAN / longest));
        int doublings = Math.getExponent(wanted / denominator) + 1;
        shift = atoms.length > 0 && denominator * shortest <= FINEST * SHARES ? Math.max(0, doublings) : doublings;
        ticksPerUnit = Math.scalb(denominator, shift);
        slot = scenario.slot().isPresent() ? ticks(scenario.slot().getAsDouble()) : 0;
    }

    /** The nearest tick, or the very tick that the time means on paper. */
    public long ticks(double time) {
        double units = time * denominator;
        double whole = Math.rint(units);
        double meant = Math.abs(units - whole) <= ROUNDING * units ? whole : units;
        return Math.min(LONGEST, Math.round(Math.scalb(meant, shift)));
    }

    public double time(double ticks) {
        return ticks / ticksPerUnit;
    }

    /** In slotted time, the duration rounded up to whole slots, one at least; otherwise the duration itself. */
    public long inWholeSlots(long duration) {
        return slot == 0 ? duration : Math.max(1, (duration + slot - 1) / slot) * slot;
    }

    double ticksPerUnit() {
        return ticksPerUnit;
    }

    /** The ticks in a slot, or zero in continuous time. */
    long slot() {
        return slot;
    }

    private static void collectTimes(Node node, List<Distribution> times) {
        if (node instanceof Source source) {
            times.add(source.interarrival());
        } else if (node instanceof SqnNode sqn) {
            times.add(sqn.service());
        } else if (node instanceof Station station) {
            station.times().forEach(times::add);
        }
    }

    private static double scaleOf(Distribution time) {
        return Double.isFinite(time.mean()) ? time.mean() : time.quantile(0.5);
    }

    /** Simple fractions are taken first, so that an irrational constant cannot crowd them out. */
    private static double commonDenominator(double[] atoms, double limit) {
        BigInteger common = BigInteger.ONE;
        for (long each : Arrays.stream(atoms)
                .mapToLong(TimeGrid::denominatorOf)
                .sorted()
                .distinct()
                .toArray()) {
            BigInteger next = BigInteger.valueOf(each);
            next = next.divide(common.gcd(next)).multiply(common);
            if (next.doubleValue() <= Math.min(limit, 0x1p40)) {
                common = next;
            }
        }
        return common.doubleValue();
    }

    /** The first convergent of the continued fraction that gives the value back, to within rounding. */
    private static long denominatorOf(double value) {
        double before = 0;
        double current = 1;
        double rest = value - Math.floor(value);
        while (current < 0x1p53
                && Math.abs(value * current - Math.rint(value * current)) > ROUNDING * value * current) {
            double term = Math.floor(1 / rest);
            rest = 1 / rest - term;
            double next = term * current + before;
            before = current;
            current = next;
        }
        return (long) current;
    }
}
