package org.queuewright.simulation.internal.event;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.queuewright.core.scenario.Branch;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Routing;

/** The one place where routing rules are registered. */
final class Outlets {

    private Outlets() {}

    /** The outlet of each class, or null where no link applies. */
    static Outlet[] of(ActiveNode node, Link.Trigger trigger) {
        Outlet[] outlets = new Outlet[node.byClass.length];
        Arrays.setAll(outlets, jobClass -> of(node, jobClass, trigger));
        return outlets;
    }

    private static Outlet of(ActiveNode node, int jobClass, Link.Trigger trigger) {
        Network network = node.network;
        Blueprint blueprint = network.blueprint;
        Routing routing = trigger == Link.Trigger.DONE
                ? blueprint.scenario.nodes().get(node.index).routing()
                : Routing.RANDOM;
        List<Branch> branches = blueprint.topology.branches(node.index, jobClass, trigger).stream()
                .filter(branch -> routing.rule() != Routing.Rule.RANDOM || branch.probability() > 0)
                .toList();
        if (branches.isEmpty()) {
            return null;
        }
        Arc[] arcs = branches.stream()
                .map(branch -> network.traffic.addArc(
                        network.nodes[branch.to()], blueprint.bins[branch.link()], jobClass, branch.jobClass()))
                .toArray(Arc[]::new);
        UniformRandomProvider random = node.stream("routing " + trigger, jobClass);
        return switch (routing.rule()) {
            // A node that sends down every link reads the arcs and never chooses.
            case RANDOM,
                    ALL,
                    WEIGHTED_ROUND_ROBIN,
                    SHORTEST_EXPECTED_RESPONSE,
                    SHORTEST_RESPONSE,
                    FASTEST_SERVICE,
                    LEAST_UTILIZATION ->
                new RandomOutlet(
                        arcs, branches.stream().mapToDouble(Branch::probability).toArray(), random);
            case ROUND_ROBIN -> new RoundRobinOutlet(arcs, node);
            case SHORTEST_QUEUE -> new ShortestQueueOutlet(arcs, true, routing.ties(), random);
            case FEWEST_WAITING -> new ShortestQueueOutlet(arcs, false, routing.ties(), random);
        };
    }
}
