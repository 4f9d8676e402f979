package org.queuewright.simulation.internal.event;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.queuewright.simulation.internal.job.Jobs;

/** Takes jobs in and out of regions, and knows who has a place in which. Without regions none of this is kept. */
final class Borders {
    private final Network network;
    /** For each node, the index of its region, or {@link Jobs#NONE}. */
    private final int[] regionOfNode;
    /** For each job, the stay that is its place in a region, or {@link Jobs#NONE}. */
    private int[] stays = {};

    Borders(Network network) {
        this.network = network;
        regionOfNode = IntStream.range(0, network.nodes.length)
                .map(node -> network.blueprint.topology.regionOf(node).orElse(Jobs.NONE))
                .toArray();
    }

    /** Takes a job along an arc that crosses a border. Tells whether it goes on now, or is kept outside a region. */
    boolean cross(int job, Arc arc, int receipt) {
        int entered = regionOfNode[arc.target().index];
        int stay = stayOf(job);
        if (stay != Jobs.NONE) {
            int region = network.jobs.node[stay];
            if (region == entered) {
                // It was kept outside, and has been let in.
                return true;
            }
            if (receipt != Jobs.NONE && regionOfNode[network.jobs.node[receipt]] == region) {
                // While it is blocked it is still at its sender, and so inside.
                place(job, Jobs.NONE);
                place(receipt, stay);
            } else {
                leave(job);
            }
        }
        return entered == Jobs.NONE || ((ActiveRegion) network.nodes[entered]).offer(job, arc);
    }

    /** Frees the place that a job or a receipt has, if it has one. */
    void leave(int holder) {
        int stay = stayOf(holder);
        if (stay != Jobs.NONE) {
            place(holder, Jobs.NONE);
            network.nodes[network.jobs.node[stay]].release(stay);
        }
    }

    void place(int holder, int stay) {
        if (holder >= stays.length) {
            int known = stays.length;
            stays = Arrays.copyOf(stays, network.jobs.capacity());
            Arrays.fill(stays, known, stays.length, Jobs.NONE);
        }
        stays[holder] = stay;
    }

    private int stayOf(int holder) {
        return holder < stays.length ? stays[holder] : Jobs.NONE;
    }
}
