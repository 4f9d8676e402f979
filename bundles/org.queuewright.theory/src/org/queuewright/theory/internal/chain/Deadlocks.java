package org.queuewright.theory.internal.chain;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Region;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.Topology;
import org.queuewright.theory.Reach;

/** Finds deadlock in a chain: a set of states that is never left, in which a node holds a job and never passes it on. */
public final class Deadlocks {
    private Deadlocks() {}

    /** The deadlock, if the whole chain is within reach and every way through it ends in one. */
    public static Optional<Diagnosis> certain(Scenario scenario, Reach reach, BooleanSupplier cancelled) {
        try {
            Budget budget = new Budget(reach, cancelled);
            Network network = new Network(scenario, budget);
            if (!needWholeChain(network)) {
                return Optional.empty();
            }
            Chain chain = new Chain(network, budget);
            chain.complete();
            return chain.isComplete() ? among(chain, chain.generator().closedClasses()) : Optional.empty();
        } catch (NoChain e) {
            return Optional.empty();
        }
    }

    /**
     * Whether the chain is finite, and nodes could wait for each other: round a loop, or at a node that needs several
     * parts. A deadlock may then lie behind states so rare that a truncation would leave them out.
     */
    static boolean needWholeChain(Network network) {
        Topology topology = network.topology();
        List<Node> nodes = network.scenario().nodes();
        boolean open = IntStream.range(0, nodes.size())
                .anyMatch(node -> nodes.get(node) instanceof Source || topology.isProducer(node));
        boolean unbounded = IntStream.range(0, nodes.size())
                .anyMatch(node -> nodes.get(node) instanceof Station station && station.room() == Node.UNLIMITED
                        || nodes.get(node) instanceof Region region
                                && region.limits().stream().anyMatch(limit -> limit.whenFull() == Region.Excess.WAIT)
                        || nodes.get(node) instanceof SqnNode sqn
                                && sqn.binCapacity() == Node.UNLIMITED
                                && !topology.isProducer(node));
        return !(open && unbounded)
                && IntStream.range(0, nodes.size()).anyMatch(topology::canBlock)
                && (topology.hasCycle()
                        || IntStream.range(0, nodes.size())
                                .anyMatch(node -> nodes.get(node) instanceof SqnNode
                                        && topology.incoming(node).size() > 1));
    }

    /** @param closed one state from each closed class */
    static Optional<Diagnosis> among(Chain chain, int[] closed) {
        Network network = chain.network();
        if (closed.length == 0
                || IntStream.range(0, network.scenario().nodes().size()).noneMatch(network::mayBeBlocked)) {
            return Optional.empty();
        }
        List<String> example = List.of();
        for (int state : closed) {
            example = stuck(chain, state);
            if (example.isEmpty()) {
                return Optional.empty();
            }
        }
        String message = (chain.isComplete()
                        ? "Deadlock is certain: sooner or later every run"
                        : "Deadlock is possible: a run sometimes")
                + " comes to a state in which finished jobs are blocked for ever, such as at "
                + example.stream().map(name -> "'" + name + "'").collect(Collectors.joining(", ")) + ".";
        return Optional.of(new Diagnosis(Diagnosis.Kind.DEADLOCK, message, example, OptionalDouble.empty()));
    }

    private static List<String> stuck(Chain chain, int closed) {
        Tally[] tally = {new Tally(chain.network().notes(), false)};
        for (int state : chain.reachable(closed)) {
            chain.tally(state, tally, new double[] {1});
        }
        List<Node> nodes = chain.network().scenario().nodes();
        OptionalInt all = OptionalInt.empty();
        return IntStream.range(0, nodes.size())
                .filter(node -> !(nodes.get(node) instanceof Source))
                .filter(node ->
                        tally[0].of(Quantity.HELD, node, all) > 0 && tally[0].of(Quantity.SERVED, node, all) == 0)
                .mapToObj(node -> nodes.get(node).name())
                .toList();
    }
}
