package org.queuewright.theory.internal.traffic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;

/**
 * The rates of jobs that a steady state implies, from the traffic equations. Where a rate is not known, as after a
 * queue that drops jobs, a lower bound is used. So a load above 1 contradicts a steady state, whatever is unknown.
 */
public final class Flows {
    /** A load that is 1 on paper is computed within this. */
    public static final double ROUNDING = 1e-12;

    /** A load that is further above 1 than this is surely not 1 on paper. */
    static final double MARGIN = 1e-9;

    private final Structure structure;
    private final FlowGraph graph;
    private final Components components;
    private final Supply supply;
    private final int classes;
    private final double[] rates;
    private final double[] linkRates;
    private final BitSet understated = new BitSet();
    private final BitSet uncounted = new BitSet();
    private final Map<List<Integer>, Double> bottlenecks = new LinkedHashMap<>();
    private final int[] doubt;

    public Flows(Structure structure, Fates fates) {
        this.structure = structure;
        graph = new FlowGraph(structure, fates);
        components = graph.components();
        supply = new Supply(structure, graph);
        classes = structure.classes();
        rates = supply.rates();
        linkRates = new double[structure.scenario().links().size() * classes];
        structure.scenario().classes().forEach(each -> each.closed().ifPresent(jobs -> uncounted.set(jobs.start())));
        IntStream.of(structure.stations())
                .filter(node -> !((Station) structure.node(node)).initial().isEmpty())
                .forEach(uncounted::set);
        for (int[] component : components.inOrder()) {
            if (components.onCycle(component[0])) {
                circulate(component);
            }
            double passing = findBottlenecks(component);
            IntStream.of(component).forEach(vertex -> send(vertex, passing));
        }
        doubt = structure.nearestUpstream(this::understates);
    }

    /** For each class, the jobs offered to a node, or made by it, per unit of time. */
    public double[] rates(int node) {
        return Arrays.copyOfRange(rates, node * classes, (node + 1) * classes);
    }

    /** Whether the rates of the node are the true ones and not lower bounds, given that the network is stable. */
    public boolean isExact(int node) {
        return doubt[node] < 0 && !uncounted.get(node);
    }

    double linkRate(int link) {
        return Arrays.stream(linkRates, link * classes, (link + 1) * classes).sum();
    }

    boolean isExactOn(int link) {
        int from = structure.scenario().links().get(link).from();
        return isExact(from) && !understates(from);
    }

    boolean isRandomOn(int link) {
        return supply.isRandomOn(link);
    }

    /** The loads of the nodes and pools that cannot keep up. Nodes that synchronize are not looked at. */
    Map<List<Integer>, Double> bottlenecks() {
        return bottlenecks;
    }

    /** Clockwork can run at a load of exactly 1, but nothing that fluctuates can. */
    static boolean tooMuch(double load, boolean fluctuates) {
        return load > 1 + MARGIN || fluctuates && load >= 1 - ROUNDING;
    }

    private boolean understates(int node) {
        return understated.get(node) || uncounted.get(node) || graph.understates(node) || supply.understates(node);
    }

    private void circulate(int[] component) {
        TrafficEquations equations = new TrafficEquations(IntStream.of(component)
                .boxed()
                .flatMapToDouble(vertex -> DoubleStream.of(rates(vertex)))
                .toArray());
        for (int place = 0; place < component.length; place++) {
            int vertex = component[place];
            if (synchronizes(vertex) || copies(vertex)) {
                // Flow that is multiplied or matched up does not obey these equations.
                understated.set(vertex);
                continue;
            }
            for (int jobClass = 0; jobClass < classes; jobClass++) {
                for (FlowGraph.Edge edge : graph.edges(vertex, jobClass)) {
                    if (components.together(vertex, edge.to())) {
                        equations.route(
                                place * classes + jobClass,
                                Arrays.binarySearch(component, edge.to()) * classes + edge.jobClass(),
                                edge.share());
                    }
                }
            }
        }
        if (!equations.solve()) {
            IntStream.of(component).forEach(uncounted::set);
        }
        for (int state = 0; state < component.length * classes; state++) {
            rates[component[state / classes] * classes + state % classes] = equations.flow(state);
        }
    }

    /**
     * Notes the most loaded vertices of a component, if they cannot keep up. The others may be shielded by them.
     *
     * @return the share of the flow that still gets through
     */
    private double findBottlenecks(int[] component) {
        Map<Integer, Double> loads = new LinkedHashMap<>();
        for (int vertex : component) {
            if (serves(vertex)) {
                Capacity capacity = new Capacity(structure, graph.nodes(vertex));
                double[] offered = offered(vertex);
                double load = capacity.load(offered);
                if (tooMuch(load, capacity.fluctuates(offered, jobClass -> supply.isRandomAt(vertex, jobClass)))) {
                    loads.put(vertex, Math.max(1, load));
                }
            }
        }
        double worst = loads.values().stream().max(Double::compare).orElse(1.0);
        loads.values().removeIf(load -> load < worst * (1 - MARGIN));
        loads.forEach((vertex, load) -> {
            bottlenecks.put(graph.nodes(vertex), load);
            graph.nodes(vertex).forEach(understated::set);
        });
        return loads.keySet().stream().allMatch(this::slowsAllAlike) ? 1 / worst : 0;
    }

    /** Of jobs that balk, those that join however unwilling they are. */
    private double[] offered(int vertex) {
        double[] offered = rates(vertex);
        if (graph.isPool(vertex)) {
            graph.nodes(vertex)
                    .forEach(line ->
                            Arrays.setAll(offered, jobClass -> offered[jobClass] + rates[line * classes + jobClass]));
        } else if (structure.node(vertex) instanceof Station station) {
            Arrays.setAll(
                    offered,
                    jobClass -> offered[jobClass]
                            * (1
                                    - station.queue().balkingOf(jobClass).stream()
                                            .mapToDouble(Queue.Balk::probability)
                                            .max()
                                            .orElse(0)));
        }
        return offered;
    }

    private boolean serves(int vertex) {
        if (graph.isPool(vertex)) {
            return true;
        }
        Node node = structure.node(vertex);
        boolean oneQueue = node instanceof Station
                || node instanceof SqnNode
                        && structure.topology().incoming(vertex).size() == 1;
        return oneQueue && !structure.dropsJobs(vertex);
    }

    private boolean slowsAllAlike(int vertex) {
        return graph.nodes(vertex).stream()
                .allMatch(index -> structure.classesAt(index).length == 1
                        || structure.node(index) instanceof Station station
                                && station.queue().discipline() == Discipline.FCFS);
    }

    private void send(int vertex, double passing) {
        double[] leaving = synchronizes(vertex) ? assembled(vertex) : rates(vertex);
        for (int jobClass = 0; jobClass < classes; jobClass++) {
            for (FlowGraph.Edge edge : graph.edges(vertex, jobClass)) {
                double flow = leaving[jobClass] * passing * edge.share();
                if (flow > 0 && !components.together(vertex, edge.to())) {
                    rates[edge.to() * classes + edge.jobClass()] += flow;
                    if (edge.link() >= 0) {
                        linkRates[edge.link() * classes + edge.jobClass()] += flow;
                    }
                }
            }
        }
    }

    /** With unbounded bins, products come at the pace of the slowest bin or of the node, in the first bin's classes. */
    private double[] assembled(int index) {
        SqnNode node = (SqnNode) structure.node(index);
        List<Integer> bins = structure.topology().incoming(index);
        double supplied = bins.stream().mapToDouble(this::linkRate).min().orElseThrow();
        double pace = node.binCapacity() == Node.UNLIMITED
                ? Math.min(supplied, 1 / structure.drawn(node.service()).most())
                : 0;
        if (pace < supplied) {
            understated.set(index);
        }
        int first = bins.get(0);
        return IntStream.range(0, classes)
                .mapToDouble(jobClass -> pace > 0 ? pace * linkRates[first * classes + jobClass] / linkRate(first) : 0)
                .toArray();
    }

    private boolean synchronizes(int vertex) {
        return !graph.isPool(vertex) && structure.synchronizes(vertex);
    }

    private boolean copies(int vertex) {
        return !graph.isPool(vertex)
                && structure.node(vertex).routing().rule() == Routing.Rule.ALL
                && structure.splits(vertex);
    }
}
