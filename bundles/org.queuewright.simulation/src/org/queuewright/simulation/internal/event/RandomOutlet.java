package org.queuewright.simulation.internal.event;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;

/** By probability, in constant time with Walker's alias method. */
final class RandomOutlet extends Outlet {

    private final DiscreteSampler sampler;

    RandomOutlet(Arc[] arcs, double[] probabilities, UniformRandomProvider random) {
        super(arcs, false);
        sampler = arcs.length == 1 ? null : AliasMethodDiscreteSampler.of(random, probabilities);
    }

    @Override
    int pick() {
        return sampler.sample();
    }
}
