package org.queuewright.simulation.internal.event;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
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
        Routing ofNode = trigger == Link.Trigger.DONE
                ? blueprint.scenario.nodes().get(node.index).routing()
                : Routing.RANDOM;
        Routing routing = ofNode.forClass(jobClass);
        ToIntFunction<Branch> weight = branch -> routing.rule() == Routing.Rule.WEIGHTED_ROUND_ROBIN
                ? blueprint.scenario.links().get(branch.link()).weight()
                : 1;
        List<Branch> branches = blueprint.topology.branches(node.index, jobClass, trigger).stream()
                .filter(branch -> routing.rule() == Routing.Rule.RANDOM
                        ? branch.probability() > 0
                        : weight.applyAsInt(branch) > 0)
                .toList();
        if (branches.isEmpty()) {
            return null;
        }
        Arc[] arcs = branches.stream()
                .map(branch -> network.traffic.addArc(
                        blueprint.topology.regionOf(node.index),
                        network.nodes[branch.to()],
                        blueprint.bins[branch.link()],
                        jobClass,
                        branch.jobClass()))
                .toArray(Arc[]::new);
        int[] weights = branches.stream().mapToInt(weight).toArray();
        UniformRandomProvider random = node.stream("routing " + trigger, jobClass);
        return switch (routing.rule()) {
            case RANDOM ->
                new RandomOutlet(
                        arcs, branches.stream().mapToDouble(Branch::probability).toArray(), random);
            // A node that sends down every link reads the arcs and never chooses.
            case WEIGHTED_ROUND_ROBIN, ALL -> new WeightedTurnOutlet(arcs, weights);
            case ROUND_ROBIN ->
                ofNode.byClass().containsKey(jobClass)
                        ? new WeightedTurnOutlet(arcs, weights)
                        : new RoundRobinOutlet(arcs, node);
            case SHORTEST_QUEUE, FEWEST_WAITING ->
                routing.choices() < arcs.length
                        ? new ComparingOutlet(arcs, routing, random)
                        : new ShortestQueueOutlet(
                                arcs, routing.rule() == Routing.Rule.SHORTEST_QUEUE, routing.ties(), random);
            case SHORTEST_EXPECTED_RESPONSE, SHORTEST_RESPONSE, FASTEST_SERVICE, LEAST_UTILIZATION ->
                new ComparingOutlet(arcs, routing, random);
        };
    }
}
