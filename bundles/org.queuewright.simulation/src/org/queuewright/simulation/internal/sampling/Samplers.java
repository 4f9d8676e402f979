package org.queuewright.simulation.internal.sampling;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.GaussianSampler;
import org.apache.commons.rng.sampling.distribution.LogNormalSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.queuewright.core.distribution.Constant;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Empirical;
import org.queuewright.core.distribution.Erlang;
import org.queuewright.core.distribution.Exponential;
import org.queuewright.core.distribution.Gamma;
import org.queuewright.core.distribution.Geometric;
import org.queuewright.core.distribution.Hyperexponential;
import org.queuewright.core.distribution.Lognormal;
import org.queuewright.core.distribution.MarkovianArrivals;
import org.queuewright.core.distribution.Observations;
import org.queuewright.core.distribution.PhaseType;
import org.queuewright.core.distribution.PiecewisePoisson;
import org.queuewright.core.distribution.Trace;
import org.queuewright.core.distribution.TruncatedNormal;

/** Chooses the sampler of a distribution. One that is not named here is drawn by inverting its distribution function. */
public final class Samplers {
    /** Up to here a sum of exponentials is quicker than a gamma draw. */
    private static final int FEW_PHASES = 3;

    private Samplers() {}

    public static Sampler of(Distribution distribution, UniformRandomProvider random) {
        if (distribution instanceof Constant constant) {
            double value = constant.value();
            return now -> value;
        } else if (distribution instanceof Exponential exponential) {
            return exponential(exponential.mean(), random);
        } else if (distribution instanceof Erlang erlang) {
            return erlang(erlang.k(), erlang.mean() / erlang.k(), random);
        } else if (distribution instanceof Gamma gamma) {
            return gamma(gamma.shape(), gamma.scale(), random);
        } else if (distribution instanceof Hyperexponential mixture) {
            return hyperexponential(mixture, random);
        } else if (distribution instanceof Lognormal lognormal) {
            ContinuousSampler sampler = LogNormalSampler.of(
                    ZigguratSampler.NormalizedGaussian.of(random), lognormal.mu(), lognormal.sigma());
            return now -> sampler.sample();
        } else if (distribution instanceof TruncatedNormal normal) {
            return truncatedNormal(normal, random);
        } else if (distribution instanceof Geometric geometric) {
            return geometric(geometric.p(), random);
        } else if (distribution instanceof PhaseType phases) {
            return PhaseSampler.of(phases, random);
        } else if (distribution instanceof MarkovianArrivals process) {
            return PhaseSampler.of(process, random);
        } else if (distribution instanceof PiecewisePoisson timetable) {
            return new PiecewiseSampler(timetable, random);
        } else if (distribution instanceof Empirical empirical) {
            Observations data = empirical.data();
            return now -> data.get(random.nextInt(data.size()));
        } else if (distribution instanceof Trace trace) {
            return new TraceSampler(trace.data());
        }
        // The midpoints of 2^52 equal parts, so that neither 0 nor 1 is drawn.
        return now -> distribution.quantile(((random.nextLong() >>> 12) + 0.5) * 0x1.0p-52);
    }

    private static Sampler exponential(double mean, UniformRandomProvider random) {
        ZigguratSampler.Exponential unit = ZigguratSampler.Exponential.of(random);
        return now -> mean * unit.sample();
    }

    private static Sampler erlang(int phases, double phaseMean, UniformRandomProvider random) {
        if (phases > FEW_PHASES) {
            return gamma(phases, phaseMean, random);
        }
        ZigguratSampler.Exponential unit = ZigguratSampler.Exponential.of(random);
        return now -> {
            double sum = 0;
            for (int phase = 0; phase < phases; phase++) {
                sum += unit.sample();
            }
            return phaseMean * sum;
        };
    }

    private static Sampler gamma(double shape, double scale, UniformRandomProvider random) {
        ContinuousSampler sampler = AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, scale);
        return now -> sampler.sample();
    }

    private static Sampler hyperexponential(Hyperexponential mixture, UniformRandomProvider random) {
        ZigguratSampler.Exponential unit = ZigguratSampler.Exponential.of(random);
        double slowProbability = mixture.slowProbability();
        double slow = mixture.slow().mean();
        double fast = mixture.fast().mean();
        return now -> (random.nextDouble() < slowProbability ? slow : fast) * unit.sample();
    }

    private static Sampler truncatedNormal(TruncatedNormal normal, UniformRandomProvider random) {
        ContinuousSampler whole =
                GaussianSampler.of(ZigguratSampler.NormalizedGaussian.of(random), normal.location(), normal.sd());
        return now -> {
            double value;
            do {
                value = whole.sample();
            } while (value <= 0);
            return value;
        };
    }

    /** The whole part of an exponential time is geometric. Commons RNG's sampler stops at the largest int. */
    private static Sampler geometric(double p, UniformRandomProvider random) {
        ZigguratSampler.Exponential unit = ZigguratSampler.Exponential.of(random);
        double mean = -1 / Math.log1p(-p);
        return now -> 1 + Math.floor(mean * unit.sample());
    }
}
