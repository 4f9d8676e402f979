package org.queuewright.simulation;

import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.queuewright.simulation.internal.analysis.Bundle;
import org.queuewright.simulation.internal.analysis.Replications;

/** Other machines, which run replications in place of the local threads. */
public interface Cluster {
    /** How many replications can run at once, as of now. */
    int cores();

    /** Runs the numbers from {@code from} to below {@code to}, in any number of bundles, given back in their order. */
    Future<Stream<Bundle>> submit(Replications replications, int from, int to);
}
