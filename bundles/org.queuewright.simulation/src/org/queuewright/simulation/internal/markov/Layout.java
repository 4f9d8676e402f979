package org.queuewright.simulation.internal.markov;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.scenario.Branch;
import org.queuewright.core.scenario.JobClass;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Sink;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.Topology;

/**
 * A scenario as cells and moves. Each node has the cell of its own index, which at an SQN node holds the product in
 * hand. After those come a cell for finished products, and one for each bin.
 */
final class Layout {

    final Scenario scenario;
    final int finished;
    /** For each cell, its node; the cell of finished products has its own index. */
    final List<Integer> owners = new ArrayList<>();
    /** For each node, the cells of its bins. */
    final int[][] bins;

    final List<Route> routes = new ArrayList<>();
    final MoveTable table;

    private final Topology topology;
    private final int mostJobs;
    private final int[] cellOfLink;
    /** The cells whose changes set something else off. */
    private final BitSet watched = new BitSet();

    Layout(Scenario scenario) {
        this.scenario = scenario;
        topology = new Topology(scenario);
        mostJobs = mostJobs(scenario);
        finished = scenario.nodes().size();
        IntStream.rangeClosed(0, finished).forEach(owners::add);
        bins = new int[finished][0];
        cellOfLink = scenario.links().stream().mapToInt(Link::to).toArray();
        for (int node = 0; node < finished; node++) {
            if (scenario.nodes().get(node) instanceof SqnNode) {
                addBins(node);
            }
        }
        for (int node = 0; node < finished; node++) {
            Route all = routeFrom(node);
            if (all.comparesMany()) {
                all.cells().forEach(watched::set);
            }
        }
        List<MoveTable.Move> moves = new ArrayList<>();
        for (int node = 0; node < finished; node++) {
            addMoves(node, moves);
        }
        table = new MoveTable(moves);
    }

    /** How many timed activities a node can have under way. */
    static int movers(Node node, int mostJobs) {
        if (node instanceof Station station) {
            return Math.min(station.servers(), mostJobs);
        }
        return node instanceof Sink ? 0 : 1;
    }

    /** The population of a closed network, and otherwise {@link Node#UNLIMITED}. */
    static int mostJobs(Scenario scenario) {
        return scenario.nodes().stream().anyMatch(node -> node instanceof Source || node instanceof SqnNode)
                ? Node.UNLIMITED
                : scenario.classes()
                        .get(0)
                        .closed()
                        .map(JobClass.Population::size)
                        .orElse(0);
    }

    static Optional<Distribution> timeOf(Node node) {
        if (node instanceof Station station) {
            return station.groups().get(0).service().get(0);
        } else if (node instanceof Source source) {
            return Optional.of(source.interarrival());
        }
        return node instanceof SqnNode sqn ? Optional.of(sqn.service()) : Optional.empty();
    }

    Cell[] createCells() {
        Cell[] cells = new Cell[owners.size()];
        int[] initial = new int[cells.length];
        scenario.classes().get(0).closed().ifPresent(population -> initial[population.start()] = population.size());
        for (int cell = 0; cell < cells.length; cell++) {
            Node node = cell == finished ? null : scenario.nodes().get(owners.get(cell));
            if (node instanceof Station station) {
                cells[cell] = new Cell(initial[cell], station.servers(), limit(station.room()));
            } else if (node instanceof SqnNode sqn) {
                cells[cell] = cell < finished ? new Cell(0, 1, 1) : new Cell(0, 0, limit(sqn.binCapacity()));
            } else {
                cells[cell] = new Cell(node instanceof Source ? Cell.PLENTY : 0, Cell.PLENTY, Cell.PLENTY);
            }
        }
        return cells;
    }

    private static long limit(int room) {
        return room == Node.UNLIMITED ? Cell.PLENTY : room;
    }

    private void addBins(int node) {
        watched.set(node);
        bins[node] = IntStream.range(0, topology.incoming(node).size())
                .map(bin -> owners.size() + bin)
                .toArray();
        for (int link : topology.incoming(node)) {
            cellOfLink[link] = owners.size();
            watched.set(owners.size());
            owners.add(node);
        }
    }

    private Route routeFrom(int node) {
        return new Route(
                topology.outgoing(node).stream().map(link -> cellOfLink[link]).toList(),
                scenario.nodes().get(node).routing());
    }

    private void addMoves(int index, List<MoveTable.Move> moves) {
        Node node = scenario.nodes().get(index);
        if (node instanceof Sink) {
            return;
        }
        double rate = 1 / timeOf(node).orElseThrow().mean();
        List<Branch> branches = topology.branches(index, 0, Link.Trigger.DONE);
        if (branches.isEmpty()) {
            addMoves(index, new Route(List.of(finished), Routing.RANDOM), rate, moves);
        } else if (node.routing().rule() != Routing.Rule.RANDOM) {
            addMoves(index, routeFrom(index), rate, moves);
        } else {
            for (Branch branch : branches) {
                addMoves(
                        index,
                        new Route(List.of(cellOfLink[branch.link()]), Routing.RANDOM),
                        rate * branch.probability(),
                        moves);
            }
        }
    }

    private void addMoves(int node, Route route, double rate, List<MoveTable.Move> moves) {
        int first = route.cells().get(0);
        boolean routed = route.cells().size() > 1 || watched.get(node) || watched.get(first);
        int target = routed ? routes.size() : first;
        if (routed) {
            routes.add(route);
        }
        int movers = rate > 0 ? movers(scenario.nodes().get(node), mostJobs) : 0;
        for (int server = 0; server < movers; server++) {
            moves.add(new MoveTable.Move(node, target, server, routed, rate));
        }
    }
}
