package org.queuewright.study;

import java.util.List;
import java.util.Optional;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.Transition;

/**
 * A replication at one time, after all that happens at that time.
 *
 * @param nodes in the order of the scenario
 * @param latest the first few transitions of the last instant at which anything happened
 * @param halt at the end of a replication that could not go on, the reason
 */
public record Moment(double time, List<Counts> nodes, List<Transition> latest, Optional<Diagnosis> halt) {
    public Moment {
        nodes = List.copyOf(nodes);
        latest = List.copyOf(latest);
    }

    /**
     * What a node holds, and what it has done since time zero.
     *
     * @param bins the parts in each bin of an SQN node
     * @param lost jobs that were dropped, overflowed or gave up
     */
    public record Counts(
            int waiting, int serving, int blocked, List<Integer> bins, long created, long finished, long lost) {
        public Counts {
            bins = List.copyOf(bins);
        }

        public int present() {
            return waiting + serving + blocked;
        }
    }
}
