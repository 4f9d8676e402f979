package org.queuewright.simulation.internal.event;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Topology;
import org.queuewright.simulation.internal.time.TimeGrid;

/** What all replications of a scenario have in common. */
final class Blueprint {

    final Scenario scenario;
    final Topology topology;
    final TimeGrid grid;
    /** For each link, its place among the links into its target. */
    final int[] bins;

    /** For each class, its jobs at time zero by the index of their station. */
    final List<Map<Integer, Integer>> startingJobs;

    final boolean synchronizes;
    final boolean changesClass;
    final boolean canDeadlock;
    final boolean firstComeOnly;

    Blueprint(Scenario scenario) {
        this.scenario = scenario;
        topology = new Topology(scenario);
        grid = new TimeGrid(scenario);
        startingJobs = IntStream.range(0, scenario.classes().size())
                .<Map<Integer, Integer>>mapToObj(scenario::startingJobs)
                .toList();
        bins = new int[scenario.links().size()];
        int nodes = scenario.nodes().size();
        for (int node = 0; node < nodes; node++) {
            List<Integer> incoming = topology.incoming(node);
            for (int bin = 0; scenario.nodes().get(node) instanceof SqnNode && bin < incoming.size(); bin++) {
                bins[incoming.get(bin)] = bin;
            }
        }
        synchronizes = scenario.nodes().stream().anyMatch(SqnNode.class::isInstance);
        changesClass = scenario.changesClass();
        boolean blocks = IntStream.range(0, nodes).anyMatch(topology::canBlock);
        canDeadlock = blocks && synchronizes || (blocks || synchronizes) && topology.hasCycle();
        firstComeOnly = FirstComeLoop.canRun(scenario)
                && scenario.links().stream().allMatch(link -> link.on() == Link.Trigger.DONE);
    }
}
