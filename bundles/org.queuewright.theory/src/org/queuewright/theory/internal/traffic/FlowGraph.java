package org.queuewright.theory.internal.traffic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuewright.core.scenario.Branch;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Station;

/**
 * The shares of their jobs that nodes surely pass on in a steady state. Its vertices are the nodes, and then the pools:
 * lines that share a stream by a rule under which the share of each is not known.
 */
final class FlowGraph {
    private final Structure structure;
    private final Map<List<Integer>, Integer> poolOf = new HashMap<>();
    private final List<List<Integer>> pools = new ArrayList<>();
    private final List<List<Edge>> edges = new ArrayList<>();
    private final BitSet understated = new BitSet();

    /** A share of the jobs of one class at a vertex. The link is -1 into and out of a pool. */
    record Edge(int to, int jobClass, double share, int link) {}

    FlowGraph(Structure structure, Fates fates) {
        this.structure = structure;
        for (int node = 0; node < structure.size(); node++) {
            for (int jobClass = 0; jobClass < structure.classes(); jobClass++) {
                edges.add(structure.topology().visits(node, jobClass) ? leaving(node, jobClass, fates) : List.of());
            }
        }
        for (List<Integer> lines : pools) {
            for (int jobClass = 0; jobClass < structure.classes(); jobClass++) {
                edges.add(common(lines, jobClass));
            }
        }
    }

    int size() {
        return structure.size() + pools.size();
    }

    boolean isPool(int vertex) {
        return vertex >= structure.size();
    }

    /** The lines of a pool, or the node itself. */
    List<Integer> nodes(int vertex) {
        return isPool(vertex) ? pools.get(vertex - structure.size()) : List.of(vertex);
    }

    List<Edge> edges(int vertex, int jobClass) {
        return edges.get(vertex * structure.classes() + jobClass);
    }

    /** Whether the node may send more down some link than its edges say. */
    boolean understates(int node) {
        return understated.get(node);
    }

    /** A pool comes after its lines, because what they get from elsewhere is part of its load. */
    Components components() {
        Map<Integer, List<Integer>> poolsOfLine = new HashMap<>();
        for (int pool = structure.size(); pool < size(); pool++) {
            for (int line : nodes(pool)) {
                poolsOfLine.computeIfAbsent(line, key -> new ArrayList<>()).add(pool);
            }
        }
        return new Components(
                size(),
                vertex -> Stream.concat(
                                IntStream.range(0, structure.classes())
                                        .boxed()
                                        .flatMap(jobClass -> edges(vertex, jobClass).stream())
                                        .map(Edge::to),
                                poolsOfLine.getOrDefault(vertex, List.of()).stream())
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    private List<Edge> leaving(int node, int jobClass, Fates fates) {
        if (structure.node(node) instanceof Join) {
            understated.set(node);
            return List.of();
        }
        if (!structure.losesJobs(node)) {
            return routed(node, jobClass, Link.Trigger.DONE, 1);
        }
        List<Edge> all = new ArrayList<>();
        for (Link.Trigger trigger : Link.Trigger.values()) {
            fates.share(node, jobClass, trigger)
                    .ifPresentOrElse(
                            share -> all.addAll(routed(node, jobClass, trigger, share)), () -> understated.set(node));
        }
        return all;
    }

    private List<Edge> routed(int node, int jobClass, Link.Trigger trigger, double share) {
        List<Branch> branches = structure.topology().branches(node, jobClass, trigger);
        Routing.Rule rule = trigger == Link.Trigger.DONE
                ? structure.node(node).routing().forClass(jobClass).rule()
                : Routing.Rule.RANDOM;
        ToDoubleFunction<Branch> part;
        if (rule == Routing.Rule.RANDOM) {
            part = Branch::probability;
        } else if (structure.node(node) instanceof Fork) {
            part = branch ->
                    link(branch).probability().orElse(1) * link(branch).tasks().mean();
        } else if (rule == Routing.Rule.ALL || branches.size() <= 1) {
            part = branch -> 1;
        } else if (rule == Routing.Rule.WEIGHTED_ROUND_ROBIN) {
            double weights = branches.stream()
                    .mapToDouble(branch -> link(branch).weight())
                    .sum();
            part = branch -> link(branch).weight() / weights;
        } else if (rule == Routing.Rule.ROUND_ROBIN && structure.classesAt(node).length == 1) {
            // With several classes on one counter, a class may keep getting the same link.
            part = branch -> 1.0 / branches.size();
        } else {
            understated.set(node);
            return pooled(branches, share);
        }
        return branches.stream()
                .map(branch ->
                        new Edge(branch.to(), branch.jobClass(), share * part.applyAsDouble(branch), branch.link()))
                .filter(edge -> edge.share() > 0)
                .toList();
    }

    private Link link(Branch branch) {
        return structure.scenario().links().get(branch.link());
    }

    private List<Edge> pooled(List<Branch> branches, double share) {
        int jobClass = branches.get(0).jobClass();
        boolean keepAll = branches.stream()
                .allMatch(branch -> branch.jobClass() == jobClass
                        && structure.node(branch.to()) instanceof Station
                        && !structure.losesJobs(branch.to()));
        if (!keepAll || share == 0) {
            return List.of();
        }
        int pool = poolOf.computeIfAbsent(
                branches.stream().map(Branch::to).distinct().sorted().toList(), lines -> {
                    pools.add(lines);
                    return size() - 1;
                });
        return List.of(new Edge(pool, jobClass, share, -1));
    }

    /** Where a job goes whichever line it took: for each place, the least share that a line sends there. */
    private List<Edge> common(List<Integer> lines, int jobClass) {
        List<Edge> common = new ArrayList<>();
        Set<List<Integer>> seen = new HashSet<>();
        for (Edge edge : edges(lines.get(0), jobClass)) {
            boolean intoBin = !isPool(edge.to()) && structure.synchronizes(edge.to());
            if (!intoBin && seen.add(List.of(edge.to(), edge.jobClass()))) {
                double least = lines.stream()
                        .mapToDouble(line -> edges(line, jobClass).stream()
                                .filter(other -> other.to() == edge.to() && other.jobClass() == edge.jobClass())
                                .mapToDouble(Edge::share)
                                .sum())
                        .min()
                        .orElseThrow();
                common.add(new Edge(edge.to(), edge.jobClass(), least, -1));
            }
        }
        return common.stream().filter(edge -> edge.share() > 0).toList();
    }
}
