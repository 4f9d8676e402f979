package org.queuewright.simulation.internal.sampling;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.queuewright.core.distribution.MarkovianArrivals;
import org.queuewright.core.distribution.PhaseType;

/**
 * Walks a Markov chain until a step ends the draw. The walk starts in the stationary phase after such a step, so the
 * first draw has the same law as all the others.
 */
final class PhaseSampler implements Sampler {
    private final ZigguratSampler.Exponential unit;
    private final double[] meanStay;
    /** For each phase, the next one, with the number of phases added when the step ends the draw. */
    private final DiscreteSampler[] steps;

    private int phase;

    private PhaseSampler(PhaseType marginal, IntFunction<DoubleStream> endingRates, UniformRandomProvider random) {
        unit = ZigguratSampler.Exponential.of(random);
        meanStay = new double[marginal.phases()];
        steps = new DiscreteSampler[marginal.phases()];
        for (int from = 0; from < steps.length; from++) {
            double[] rates = DoubleStream.concat(numbers(marginal.rates().get(from)), endingRates.apply(from))
                    .toArray();
            meanStay[from] = -1 / rates[from];
            rates[from] = 0;
            steps[from] = AliasMethodDiscreteSampler.of(random, rates);
        }
        phase = AliasMethodDiscreteSampler.of(random, numbers(marginal.start()).toArray())
                .sample();
    }

    static PhaseSampler of(PhaseType law, UniformRandomProvider random) {
        return new PhaseSampler(law, from -> numbers(law.start()).map(share -> share * law.exitRate(from)), random);
    }

    static PhaseSampler of(MarkovianArrivals process, UniformRandomProvider random) {
        return new PhaseSampler(process.marginal(), from -> numbers(process.d1().get(from)), random);
    }

    @Override
    public double next(double now) {
        double time = 0;
        int state = phase;
        while (state < steps.length) {
            time += meanStay[state] * unit.sample();
            state = steps[state].sample();
        }
        phase = state - steps.length;
        return time;
    }

    private static DoubleStream numbers(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue);
    }
}
