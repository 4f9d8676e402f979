package org.queuewright.study.internal.playback;

import java.util.List;
import org.queuewright.core.result.Transition;
import org.queuewright.study.Moment.Counts;

/** All that happens at one instant, in a form that can be done and undone. */
public record Step(double time, List<Change> changes, List<Transition> first) {
    /** Of the node with this index. */
    public record Change(int node, Counts before, Counts after) {}

    /** About how many small objects it keeps alive. */
    public int weight() {
        int weight = first.size();
        for (Change change : changes) {
            weight += 2 + change.after().bins().size();
        }
        return weight;
    }
}
