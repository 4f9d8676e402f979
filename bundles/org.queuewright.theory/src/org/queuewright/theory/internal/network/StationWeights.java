package org.queuewright.theory.internal.network;

import org.queuewright.core.scenario.Node;
import org.queuewright.theory.internal.numeric.Wide;
import org.queuewright.theory.internal.solver.ClosedStation;
import org.queuewright.theory.internal.solver.LoadedStation;
import org.queuewright.theory.internal.solver.NotApplicable;

/**
 * The factor of a station in the product form, for each number of closed jobs in it, summed over all numbers of open
 * jobs. That sum has a closed form, a negative binomial tail, in which nothing is subtracted.
 */
final class StationWeights {
    private final int servers;
    private final int room;
    private final double spare;
    private final LoadedStation loaded;
    private final Wide[] weights;
    private final double[] allBusy;
    private final double[] ahead;

    /** A station with speeds must have no open jobs. */
    StationWeights(ClosedStation station, int population) throws NotApplicable {
        servers = station.servers();
        room = station.room();
        loaded = station.visits();
        double openLoad = station.open().work();
        spare = servers - openLoad;
        weights = new Wide[population + 1];
        allBusy = new double[population + 1];
        ahead = new double[population + 1];
        Wide[] binomial = new Wide[servers + 1];
        Wide[] exponentialSeries = new Wide[servers];
        Wide term = Wide.ONE;
        Wide scale = Wide.ONE.times(servers / spare);
        binomial[servers] = Wide.ONE;
        for (int count = 1; count <= servers; count++) {
            exponentialSeries[count - 1] = count == 1 ? term : exponentialSeries[count - 2].plus(term);
            term = term.times(openLoad / count);
            scale = scale.times(spare / count);
            binomial[servers - count] =
                    binomial[servers - count + 1].times((servers - count + 1.0) / count * openLoad / spare);
        }
        Wide cumulative = Wide.ZERO;
        Wide twiceCumulative = Wide.ZERO;
        Wide inverseFactorial = Wide.ONE;
        Wide slowness = Wide.ONE;
        for (int closed = 0; closed <= population; closed++) {
            cumulative = closed <= servers ? cumulative.plus(binomial[closed]) : cumulative;
            twiceCumulative = twiceCumulative.plus(cumulative);
            Wide crowded = scale.times(cumulative);
            Wide weight = closed < servers
                    ? crowded.plus(inverseFactorial.times(exponentialSeries[servers - closed - 1]))
                    : crowded;
            weights[closed] = closed <= room ? weight.times(slowness) : Wide.ZERO;
            slowness = slowness.times(1 / loaded.speed(closed + 1));
            allBusy[closed] = crowded.over(weight);
            ahead[closed] = scale.times(twiceCumulative).over(weight) * servers / spare;
            scale = scale.times(1 / spare);
            inverseFactorial = inverseFactorial.times(1.0 / (closed + 1));
        }
    }

    Wide weight(int closed) {
        return weights[closed];
    }

    /** The number of closed jobs beyond which each weight is {@link #ratio} times the one before. */
    int degree() {
        return Math.min(
                weights.length - 1,
                room == Node.UNLIMITED ? Math.max(servers, loaded.speeds().size()) - 1 : room);
    }

    double ratio() {
        return room == Node.UNLIMITED ? 1 / spare / loaded.speed(Node.UNLIMITED) : 0;
    }

    /** The probability that no server is free, given the number of closed jobs. */
    double allBusy(int closed) {
        return allBusy[closed];
    }

    /** The mean number of services that must end before a server is free, given the number of closed jobs. */
    double ahead(int closed) {
        return ahead[closed];
    }
}
