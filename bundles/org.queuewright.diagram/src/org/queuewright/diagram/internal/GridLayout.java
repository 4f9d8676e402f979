package org.queuewright.diagram.internal;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.elk.alg.layered.options.GreedySwitchType;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.queuewright.diagram.AutoLayout;
import org.queuewright.diagram.Box;
import org.queuewright.diagram.Diagram;
import org.queuewright.diagram.Layout;
import org.queuewright.diagram.RouteEdits;
import org.queuewright.diagram.Wiring;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Node;
import org.queuewright.model.qnet.Sink;
import org.queuewright.model.qnet.Source;
import org.queuewright.model.qnet.Station;

/**
 * The layout of large networks, in a time that is nearly linear. A node's column is its distance from the start, ELK
 * orders the columns by the links between neighbouring ones, and links run in the gutters, so that none crosses a
 * node. A source that feeds one node sits beside it.
 */
public final class GridLayout {
    private static final int MARGIN = 60;
    private static final int TRACK = 8;
    private static final int TRACKS = 10;
    private static final int GUTTER = TRACKS * TRACK + 2 * RouteEdits.STUB;
    private static final int LANE = 14;
    private static final int LANES = 5;
    private static final int FEED = 50;

    private final Diagram diagram;
    private final Wiring wiring;
    /** From a node to the source that sits beside it. */
    private final Map<Node, Node> feeders = new HashMap<>();

    private final Map<Node, Integer> columns = new LinkedHashMap<>();
    private final Map<Node, Integer> rows = new HashMap<>();

    public GridLayout(Diagram diagram) {
        this.diagram = diagram;
        wiring = diagram.wiring();
    }

    public Layout run(AutoLayout.Progress progress) {
        for (Node node : wiring.nodes()) {
            List<Link> links = wiring.outgoing(node);
            if (node instanceof Source
                    && links.size() == 1
                    && wiring.incoming(node).isEmpty()
                    && wiring.to(links.get(0)) instanceof Station station) {
                feeders.putIfAbsent(station, node);
            }
        }
        assignColumns();
        assignRows(progress);
        Box cell = extent(columns.keySet());
        int feed = feeders.isEmpty() ? 0 : extent(feeders.values()).width() + FEED;
        cell = feeders.isEmpty()
                ? cell
                : cell.union(extent(feeders.values()).moved(cell.left() - feed / 2 - FEED / 2, 0));
        Map<Node, Point> positions = new HashMap<>();
        for (Node node : columns.keySet()) {
            Point centre = new Point(
                    MARGIN + GUTTER / 2 - cell.left() + columns.get(node) * (cell.width() + GUTTER),
                    MARGIN + LANES * LANE - cell.top() + rows.get(node) * (cell.height() + (LANES + 1) * LANE));
            positions.put(node, centre);
            if (feeders.containsKey(node)) {
                positions.put(feeders.get(node), new Point(centre.x() + cell.left() + (feed - FEED) / 2, centre.y()));
            }
        }
        return new Layout(positions, route(positions, cell));
    }

    private Box extent(Collection<Node> nodes) {
        return nodes.stream()
                .map(node -> diagram.shape(node).at(new Point(0, 0)).bounds())
                .reduce(Box::union)
                .orElseThrow();
    }

    /** Breadth first, from the nodes that nothing leads to, and then from any that were not reached. */
    private void assignColumns() {
        Set<Node> beside = new HashSet<>(feeders.values());
        List<Node> free = wiring.nodes().stream()
                .filter(node -> !beside.contains(node) && !(node instanceof Sink))
                .toList();
        spread(free.stream()
                .filter(node -> beside.containsAll(
                        wiring.incoming(node).stream().map(wiring::from).toList()))
                .toList());
        free.forEach(node -> spread(List.of(node)));
        int last =
                columns.values().stream().mapToInt(column -> column + 1).max().orElse(0);
        wiring.nodes().stream().filter(Sink.class::isInstance).forEach(sink -> columns.put(sink, last));
    }

    private void spread(List<Node> roots) {
        Deque<Node> pending = new ArrayDeque<>();
        roots.stream().filter(root -> columns.putIfAbsent(root, 0) == null).forEach(pending::add);
        while (!pending.isEmpty()) {
            Node node = pending.poll();
            for (Link link : wiring.outgoing(node)) {
                Node next = wiring.to(link);
                if (!(next instanceof Sink) && columns.putIfAbsent(next, columns.get(node) + 1) == null) {
                    pending.add(next);
                }
            }
        }
    }

    private void assignRows(AutoLayout.Progress progress) {
        ElkNode graph = Elk.graph();
        graph.setProperty(LayeredOptions.THOROUGHNESS, 1);
        graph.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.INTERACTIVE);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.SIMPLE);
        graph.setProperty(LayeredOptions.CROSSING_MINIMIZATION_GREEDY_SWITCH_TYPE, GreedySwitchType.OFF);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        Map<Node, ElkNode> boxes = new HashMap<>();
        columns.forEach((node, column) -> {
            ElkNode box = ElkGraphUtil.createNode(graph);
            box.setLocation(2.0 * column, 0);
            box.setDimensions(1, 1);
            boxes.put(node, box);
        });
        for (Link link : wiring.links()) {
            if (boxes.containsKey(wiring.from(link))
                    && columns.get(wiring.to(link)) == columns.get(wiring.from(link)) + 1) {
                ElkGraphUtil.createSimpleEdge(boxes.get(wiring.from(link)), boxes.get(wiring.to(link)));
            }
        }
        Elk.run(graph, progress);
        Map<Integer, Integer> filled = new HashMap<>();
        columns.keySet().stream()
                .sorted(Comparator.comparingDouble(node -> boxes.get(node).getY()))
                .forEach(node -> rows.put(node, filled.merge(columns.get(node), 1, Integer::sum) - 1));
    }

    /** Down the gutter after the node, along a lane above the target's row, and down into the target. */
    private Map<Link, List<Point>> route(Map<Node, Point> positions, Box cell) {
        Map<Link, List<Point>> bendpoints = new HashMap<>();
        for (Link link : wiring.links()) {
            Node from = wiring.from(link);
            Node to = wiring.to(link);
            Point start = positions.get(from);
            Point end = positions.get(to);
            if (!columns.containsKey(from)
                    || columns.get(to) == columns.get(from) + 1 && start.y() == end.y() && !feeders.containsKey(to)) {
                bendpoints.put(link, List.of());
                continue;
            }
            int out = start.x() + cell.right() + RouteEdits.STUB + rows.get(from) % TRACKS * TRACK;
            int lane = end.y() + cell.top() - LANE * (1 + wiring.incoming(to).indexOf(link) % LANES);
            int in = end.x() + diagram.shape(to).at(new Point(0, 0)).bounds().left() - RouteEdits.STUB;
            bendpoints.put(
                    link,
                    List.of(
                            new Point(out, start.y()),
                            new Point(out, lane),
                            new Point(in, lane),
                            new Point(in, end.y())));
        }
        return bendpoints;
    }
}
