package org.queuewright.core.plot;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.NodeState;
import org.queuewright.core.result.Visit;

/**
 * What was seen when replications of a point were run again. Paths, visits and history are those of one replication.
 *
 * @param replication that one, from 0
 * @param pooled how many replications are behind the histograms and the convergence; none at a point that halted
 * @param cut the replication was too long to follow, and was left at {@code end}
 * @param afresh the run used the Markov engine, which has no paths, so these replications are not the run's own
 * @param paths of a node: {@code numberWaiting} (at an index: one bin of an SQN node), {@code numberPresent}, and the
 *     servers at work and blocked under {@code utilization} and {@code blocked}. Of the network: the sum of {@code
 *     numberPresent}, and with SQN nodes {@code activity} and the count {@code served}.
 * @param visits to the stations that were followed, in the order in which they ended
 * @param history the changes of the nodes that were followed
 */
public record Replay(
        int replication,
        int pooled,
        double warmup,
        double end,
        boolean cut,
        boolean afresh,
        Map<MeasureKey, StepPath> paths,
        List<Convergence> convergence,
        Excerpt<Visit> visits,
        Excerpt<NodeState> history) {
    public Replay {
        paths = Collections.unmodifiableMap(new LinkedHashMap<>(paths));
        convergence = List.copyOf(convergence);
    }

    /** The first rows of so many. */
    public record Excerpt<T>(List<T> rows, long total) {
        public Excerpt {
            rows = List.copyOf(rows);
        }

        public boolean whole() {
            return rows.size() == total;
        }
    }
}
