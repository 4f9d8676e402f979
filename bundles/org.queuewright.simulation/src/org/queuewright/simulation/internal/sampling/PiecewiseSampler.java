package org.queuewright.simulation.internal.sampling;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.queuewright.core.distribution.PiecewisePoisson;

/** Inverts the integrated rate (Cinlar), so that a gap that crosses into another period feels both rates. */
final class PiecewiseSampler implements Sampler {
    private final ZigguratSampler.Exponential unit;
    private final double[] rates;
    /** When each period ends, within the cycle. */
    private final double[] ends;

    private final double cycle;
    private final double arrivalsPerCycle;

    PiecewiseSampler(PiecewisePoisson timetable, UniformRandomProvider random) {
        unit = ZigguratSampler.Exponential.of(random);
        rates = timetable.rates().stream().mapToDouble(Double::doubleValue).toArray();
        ends = new double[rates.length];
        double end = 0;
        for (int period = 0; period < ends.length; period++) {
            end += timetable.durations().get(period);
            ends[period] = end;
        }
        cycle = end;
        arrivalsPerCycle = timetable.arrivalsPerCycle();
    }

    @Override
    public double next(double now) {
        double owed = unit.sample();
        double cycles = Math.floor(owed / arrivalsPerCycle);
        owed = Math.max(0, owed - cycles * arrivalsPerCycle);
        double gap = cycles * cycle;
        double clock = now % cycle;
        int found = Arrays.binarySearch(ends, clock);
        int period = found >= 0 ? found + 1 : -found - 1;
        while (owed >= rates[period] * (ends[period] - clock)) {
            owed -= rates[period] * (ends[period] - clock);
            gap += ends[period] - clock;
            clock = ends[period];
            if (++period == ends.length) {
                period = 0;
                clock = 0;
            }
        }
        return gap + owed / rates[period];
    }
}
