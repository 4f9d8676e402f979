package org.queuewright.simulation.internal.time;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;

class ExponentialTimesTest {

    @Test
    void aStreamAndItsCopyDrawWhatTheLibrarysGeneratorDoes() {
        long[] seed = {0x0123456789ABCDEFL, -7};
        double mean = 1e12;
        ZigguratSampler.Exponential library = ZigguratSampler.Exponential.of(new XoRoShiRo128PlusPlus(seed));
        ExponentialTimes times = new ExponentialTimes(seed, mean);
        for (int i = 0; i < 10_000; i++) {
            assertEquals(Math.round(library.sample() * mean), times.draw());
            if (i % 100 == 0) {
                times = new ExponentialTimes(times);
            }
        }
    }
}
