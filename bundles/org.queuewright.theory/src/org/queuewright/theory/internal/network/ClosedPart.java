package org.queuewright.theory.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.queuewright.theory.internal.solver.ClosedStation;
import org.queuewright.theory.internal.solver.NotApplicable;
import org.queuewright.theory.internal.traffic.Routes;

/** Stations that closed jobs tie together, with their chains numbered from zero. */
public final class ClosedPart {
    private final Routes routes;
    private final int[] chains;

    public ClosedPart(List<ClosedStation> stations, Routes routes) {
        this.routes = routes;
        chains = stations.stream()
                .flatMapToInt(station -> IntStream.of(routes.chainsAt(station.node())))
                .distinct()
                .sorted()
                .toArray();
    }

    public int[] populations() {
        return IntStream.of(chains)
                .map(chain -> routes.chains().get(chain).population())
                .toArray();
    }

    /** Negative for an open class. */
    public int chain(ClosedStation station, int jobClass) {
        return Arrays.binarySearch(chains, routes.chain(station.node(), jobClass));
    }

    /** The work that one cycle of each chain brings to a station. */
    double[] demands(ClosedStation station) throws NotApplicable {
        double[] demands = new double[chains.length];
        for (int jobClass : station.visits().classes()) {
            if (chain(station, jobClass) >= 0) {
                demands[chain(station, jobClass)] += station.visits().rate(jobClass)
                        * station.visits().service(jobClass).mean();
            }
        }
        return demands;
    }

    /** The rate of arrivals of each class, when the chains go round at these rates. */
    public double[] rates(ClosedStation station, double[] cycleRates) {
        double[] rates = routes.visits(station.node());
        for (int jobClass : station.visits().classes()) {
            rates[jobClass] *= chain(station, jobClass) < 0 ? 1 : cycleRates[chain(station, jobClass)];
        }
        return rates;
    }
}
