package org.queuewright.theory.internal.station;

/**
 * The times at a station where a job waits not at all or for an exponential time, and is then served for another.
 *
 * @param delayed the probability of a wait
 * @param decay the rate of that wait
 */
record ExponentialWait(double delayed, double decay, double service) {
    double waitsLonger(double time) {
        return delayed * Math.exp(-decay * time);
    }

    double staysLonger(double time) {
        // The sum of two exponential times, in a form that also holds when their rates are equal.
        double slow = Math.min(service, decay);
        double gap = Math.abs(service - decay);
        double both = Math.exp(-slow * time) * (1 + slow * (gap == 0 ? time : -Math.expm1(-gap * time) / gap));
        return (1 - delayed) * Math.exp(-service * time) + delayed * both;
    }
}
