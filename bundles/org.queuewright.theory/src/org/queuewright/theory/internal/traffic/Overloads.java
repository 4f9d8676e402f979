package org.queuewright.theory.internal.traffic;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuewright.core.result.Overload;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.SqnNode;

/** Names the nodes at which the flows contradict a steady state. */
public final class Overloads {
    private final Structure structure;
    private final Flows flows;
    /** For each node, one upstream that keeps its outgoing streams in step, or -1. */
    private final int[] inStep;

    private Overloads(Structure structure, Flows flows) {
        this.structure = structure;
        this.flows = flows;
        inStep = structure.nearestUpstream(this::keepsInStep);
    }

    /** In the order of the file. */
    public static List<Overload> find(Structure structure, Flows flows) {
        return new Overloads(structure, flows).find();
    }

    private List<Overload> find() {
        Map<List<Integer>, Double> loads = new LinkedHashMap<>(flows.bottlenecks());
        for (int index = 0; index < structure.size(); index++) {
            if (structure.synchronizes(index)
                    && structure.node(index) instanceof SqnNode node
                    && node.binCapacity() == Node.UNLIMITED) {
                List<Integer> nodes = List.of(index);
                growingBin(node, structure.topology().incoming(index)).ifPresent(load -> loads.put(nodes, load));
            }
        }
        for (int node = 0; node < structure.size(); node++) {
            if (structure.node(node).routing().rule() == Routing.Rule.ROUND_ROBIN) {
                mergeLines(
                        IntStream.of(structure.successors(node))
                                .distinct()
                                .sorted()
                                .boxed()
                                .toList(),
                        loads);
            }
        }
        return loads.entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getKey().get(0)))
                .map(entry -> new Overload(
                        entry.getKey().stream()
                                .map(structure::node)
                                .map(Node::name)
                                .toList(),
                        entry.getValue()))
                .toList();
    }

    /** Lines that are served in turn and are equally overloaded are one finding. */
    private static void mergeLines(List<Integer> lines, Map<List<Integer>, Double> loads) {
        List<Double> distinct = lines.stream()
                .map(line -> loads.getOrDefault(List.of(line), 0.0))
                .distinct()
                .toList();
        if (distinct.size() == 1 && distinct.get(0) > 0) {
            lines.forEach(line -> loads.remove(List.of(line)));
            loads.put(lines, distinct.get(0));
        }
    }

    /**
     * A bin grows when it fills faster than the node works or than another bin fills. At equal rates the difference of
     * two bins is a random walk (Harrison), unless their streams are kept in step.
     */
    private OptionalDouble growingBin(SqnNode node, List<Integer> bins) {
        DrawnTime service = structure.drawn(node.service());
        DoubleStream.Builder loads = DoubleStream.builder();
        for (int bin : bins) {
            double rate = flows.linkRate(bin);
            if (Flows.tooMuch(rate * service.least(), service.random() || flows.isRandomOn(bin))) {
                loads.add(rate * service.least());
            }
            int sender = structure.scenario().links().get(bin).from();
            boolean wanders = flows.isRandomOn(bin) && inStep[sender] < 0 && !keepsInStep(sender);
            for (int other : bins) {
                if (other != bin && flows.isExactOn(other) && Flows.tooMuch(rate / flows.linkRate(other), wanders)) {
                    loads.add(rate / flows.linkRate(other));
                }
            }
        }
        return loads.build().map(load -> Math.max(1, load)).max();
    }

    private boolean keepsInStep(int node) {
        return structure.node(node).routing().variants().anyMatch(each -> each.rule() != Routing.Rule.RANDOM)
                && structure.splits(node);
    }
}
