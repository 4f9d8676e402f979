package org.queuewright.diagram.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.queuewright.diagram.AutoLayout;
import org.queuewright.diagram.Box;
import org.queuewright.diagram.Diagram;
import org.queuewright.diagram.Layout;
import org.queuewright.diagram.Lettering;
import org.queuewright.diagram.LinkShape;
import org.queuewright.diagram.NodeShape;
import org.queuewright.diagram.PlainSymbol;
import org.queuewright.diagram.RouteEdits;
import org.queuewright.diagram.Wiring;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Node;

/** The full layered layout, in which ELK places the nodes and routes every link but the self-loops. */
public final class FlowLayout {
    private static final int MAIN_LINE = 20;
    private static final Point ORIGIN = new Point(0, 0);

    private final Diagram diagram;
    private final Wiring wiring;
    private final boolean labelled;
    private final Map<Node, NodeShape> shapes = new LinkedHashMap<>();
    private final Map<Node, ElkNode> boxes = new HashMap<>();
    /** Of each node with its self-loops and taps, about its centre. */
    private final Map<Node, Box> extents = new HashMap<>();

    private final Map<Link, ElkEdge> edges = new LinkedHashMap<>();

    public FlowLayout(Diagram diagram) {
        this.diagram = diagram;
        wiring = diagram.wiring();
        labelled = diagram.links().stream().anyMatch(link -> !link.label().isEmpty());
        diagram.nodes()
                .forEach(shape -> shapes.put(
                        shape.node(),
                        shape.at(ORIGIN).withBins(shape.bins().isEmpty() ? List.of() : wiring.incoming(shape.node()))));
        shapes.values().forEach(shape -> extents.put(shape.node(), extent(shape)));
    }

    public Layout run(AutoLayout.Progress progress) {
        if (shapes.values().stream().anyMatch(shape -> shape.bins().size() > 1)) {
            // ELK can choose the order of ports or keep their places, but not both at once.
            Elk.run(graph(false), share -> progress.proceed(0));
            shapes.replaceAll((node, shape) -> shape.withBins(shape.bins().stream()
                    .sorted(Comparator.comparingDouble(link -> edges.containsKey(link)
                            ? edges.get(link).getTargets().get(0).getY()
                            : -1))
                    .toList()));
        }
        Elk.run(graph(true), progress);
        Map<Node, Point> positions = new HashMap<>();
        boxes.forEach((node, box) -> positions.put(
                node,
                new Point(
                        (int) Math.round(box.getX()) - extents.get(node).left(),
                        (int) Math.round(box.getY()) - extents.get(node).top())));
        Map<Link, List<Point>> bendpoints = new HashMap<>();
        wiring.links().forEach(link -> bendpoints.put(link, List.of()));
        edges.forEach((link, edge) -> bendpoints.put(
                link,
                edge.getSections().get(0).getBendPoints().stream()
                        .map(bend -> new Point((int) Math.round(bend.getX()), (int) Math.round(bend.getY())))
                        .toList()));
        return new Layout(positions, bendpoints);
    }

    private ElkNode graph(boolean binsFixed) {
        ElkNode graph = Elk.graph();
        graph.setProperty(LayeredOptions.PADDING, new ElkPadding(40));
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.PREFER_NODES);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 28.0);
        graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 48.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 20.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 18.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 3.0);
        graph.setProperty(LayeredOptions.EDGE_LABELS_SIDE_SELECTION, EdgeLabelSideSelection.ALWAYS_UP);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, labelled ? 36.0 : 76.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 20.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 14.0);
        shapes.forEach((node, shape) -> {
            ElkNode box = ElkGraphUtil.createNode(graph);
            box.setDimensions(extents.get(node).width(), extents.get(node).height());
            box.setProperty(
                    LayeredOptions.PORT_CONSTRAINTS,
                    binsFixed || shape.bins().size() < 2 ? PortConstraints.FIXED_POS : PortConstraints.FIXED_SIDE);
            boxes.put(node, box);
        });
        // The links from one outlet share a trunk. Those into a node get a port each, or ELK would join the trunks of
        // different nodes, and show ways that do not exist.
        Map<Node, Map<Integer, ElkPort>> outlets = new HashMap<>();
        for (LinkShape shape : diagram.links()) {
            Node from = wiring.from(shape.link());
            Node to = wiring.to(shape.link());
            if (from != to) {
                ElkPort outlet = outlets.computeIfAbsent(from, node -> new HashMap<>())
                        .computeIfAbsent(startHeight(shape), y -> port(from, PortSide.EAST, y));
                ElkEdge edge = ElkGraphUtil.createSimpleEdge(
                        outlet,
                        port(
                                to,
                                PortSide.WEST,
                                shapes.get(to).inlet(shape.link()).y()));
                // The first way on from a node is its main line, unless it leads back.
                if (wiring.outgoing(from).stream()
                                .filter(link -> wiring.nodes().indexOf(wiring.to(link))
                                        > wiring.nodes().indexOf(from))
                                .findFirst()
                                .orElse(null)
                        == shape.link()) {
                    edge.setProperty(LayeredOptions.PRIORITY_STRAIGHTNESS, MAIN_LINE);
                }
                if (labelled) {
                    // A label takes a layer of its own, so a blank one makes room for the link's flow.
                    ElkGraphUtil.createLabel(shape.label() + " ", edge)
                            .setDimensions(
                                    Math.max(1, shape.labelBox().width()),
                                    shape.labelBox().height());
                }
                edges.put(shape.link(), edge);
            }
        }
        return graph;
    }

    private int startHeight(LinkShape shape) {
        return shape.route().get(0).y()
                - diagram.shape(wiring.from(shape.link())).centre().y();
    }

    private ElkPort port(Node node, PortSide side, int y) {
        ElkPort port = ElkGraphUtil.createPort(boxes.get(node));
        port.setProperty(LayeredOptions.PORT_SIDE, side);
        port.setLocation(
                side == PortSide.EAST ? extents.get(node).width() : 0,
                y - extents.get(node).top());
        return port;
    }

    private Box extent(NodeShape shape) {
        Box extent = shape.bounds();
        int lane = extent.top();
        for (Link link : wiring.outgoing(shape.node())) {
            LinkShape way = diagram.shape(link);
            if (wiring.to(link) == shape.node()) {
                lane -= Routes.LANE;
                int width = Math.max(
                        shape.symbol().width() + 3 * RouteEdits.STUB,
                        way.labelBox().width());
                extent = extent.union(Box.around(new Point(0, lane), width, 2 * Lettering.DETAIL.lineHeight()));
            } else if (way.tap() != null) {
                extent = extent.union(Box.around(new Point(0, startHeight(way)), 0, 4));
            }
        }
        // Results are shown above the nodes that serve.
        return shape.symbol() instanceof PlainSymbol
                ? extent
                : new Box(extent.left(), extent.top() - NotePlacement.ROOM, extent.right(), extent.bottom());
    }
}
