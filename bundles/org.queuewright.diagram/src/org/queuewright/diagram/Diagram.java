package org.queuewright.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.queuewright.diagram.internal.Captions;
import org.queuewright.diagram.internal.LabelPlacement;
import org.queuewright.diagram.internal.Routes;
import org.queuewright.model.Drawing;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.Elements;
import org.queuewright.model.References;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.Node;

/**
 * The picture of a network at one moment, whatever errors it has. It reads the model only while it is made, so it can
 * be laid out or written on another thread.
 */
public final class Diagram {
    private static final int MOST_NODES = 150;
    private static final int MOST_LINKS = 300;
    private static final int PARKING_GAP = 60;
    private static final int PARKED_IN_A_ROW = 8;

    private final String title;
    private final Wiring wiring;
    private final Map<Node, NodeShape> nodes = new LinkedHashMap<>();
    private final Map<Link, List<Point>> bendpoints = new HashMap<>();
    private final Map<Link, LinkShape> links;
    private final List<RegionShape> regions;

    private Diagram(Network network, Layout fallback, Map<String, Double> overrides) {
        title = References.normal(network.getName());
        wiring = new Wiring(network);
        Captions captions = new Captions(network, wiring, overrides);
        Set<Node> placed = new HashSet<>();
        List<Node> unplaced = new ArrayList<>();
        for (Node node : wiring.nodes()) {
            Optional<Point> own = Drawing.position(node);
            own.ifPresent(point -> placed.add(node));
            Point centre = own.orElse(fallback.positions().get(node));
            nodes.put(node, captions.shape(node, centre));
            if (centre == null) {
                unplaced.add(node);
            }
        }
        park(unplaced);
        regions = outlined(captions.regions());

        for (Link link : wiring.links()) {
            boolean laidOut = !placed.contains(wiring.from(link)) && !placed.contains(wiring.to(link));
            bendpoints.put(
                    link,
                    laidOut && fallback.bendpoints().containsKey(link)
                            ? fallback.bendpoints().get(link)
                            : Drawing.bendpoints(link));
        }

        links = route(new Routes(wiring, nodes, bendpoints, !isLarge()), wiring.links(), captions::label);
    }

    private Diagram(Diagram base, Layout draft) {
        title = base.title;
        wiring = base.wiring;
        nodes.putAll(base.nodes);
        draft.positions().forEach((node, centre) -> nodes.computeIfPresent(node, (same, shape) -> shape.at(centre)));
        regions = outlined(base.regions);
        bendpoints.putAll(base.bendpoints);
        bendpoints.putAll(draft.bendpoints());
        Routes routes = new Routes(wiring, nodes, bendpoints, !isLarge());
        // In a large diagram no link minds any other, so most can stay as they are.
        boolean all = !isLarge();
        List<Link> touched = wiring.links().stream()
                .filter(link -> all
                        || draft.bendpoints().containsKey(link)
                        || nodes.get(wiring.from(link)) != base.nodes.get(wiring.from(link))
                        || nodes.get(wiring.to(link)) != base.nodes.get(wiring.to(link)))
                .toList();
        links = new LinkedHashMap<>(base.links);
        links.putAll(route(routes, touched, link -> base.links.get(link).label()));
    }

    /** With the positions of the model, and those of the fallback for nodes that have none. */
    public static Diagram of(Network network, Layout fallback) {
        return of(network, fallback, Map.of());
    }

    /** Likewise, with other values for some parameters. */
    public static Diagram of(Network network, Layout fallback, Map<String, Double> overrides) {
        return new Diagram(network, fallback, overrides);
    }

    /** With the positions of the model, or laid out if it has none. */
    public static Diagram of(Network network) {
        Diagram diagram = of(network, Layout.NONE);
        return needsLayout(network) ? of(network, AutoLayout.of(diagram, AutoLayout.Progress.NONE)) : diagram;
    }

    /** Whether there are nodes, and none of them has a position. */
    public static boolean needsLayout(Network network) {
        List<Node> all = Elements.children(network, Node.class);
        return !all.isEmpty()
                && all.stream().allMatch(node -> Drawing.position(node).isEmpty());
    }

    /** Beyond this size, fitting each link and label among all the others would be felt at every edit. */
    public boolean isLarge() {
        return wiring.nodes().size() > MOST_NODES || wiring.links().size() > MOST_LINKS;
    }

    private Map<Link, LinkShape> route(Routes routes, List<Link> chosen, Function<Link, String> labels) {
        Map<Link, LinkShape> shapes = routes.shapes(chosen, labels);
        LabelPlacement.placeQuickly(shapes);
        if (!isLarge()) {
            LabelPlacement.place(nodes.values(), shapes);
        }
        return shapes;
    }

    private List<RegionShape> outlined(List<RegionShape> all) {
        return all.stream().map(region -> region.around(nodes.values())).toList();
    }

    /** Nodes that were typed into a drawn model wait in rows below it. */
    private void park(List<Node> unplaced) {
        if (unplaced.isEmpty()) {
            return;
        }
        Box taken = nodes.values().stream()
                .filter(shape -> shape.centre() != null)
                .map(NodeShape::bounds)
                .reduce(Box::union)
                .orElse(new Box(PARKING_GAP, 0, PARKING_GAP, 0));
        int left = 0;
        int top = 0;
        for (int i = 0; i < unplaced.size(); i++) {
            if (i % PARKED_IN_A_ROW == 0) {
                left = taken.left();
                top = taken.bottom() + PARKING_GAP;
            }
            NodeShape shape = nodes.get(unplaced.get(i)).at(new Point(0, 0));
            shape = shape.at(
                    new Point(left - shape.bounds().left(), top - shape.bounds().top()));
            nodes.put(shape.node(), shape);
            taken = taken.union(shape.bounds());
            left = shape.bounds().right() + PARKING_GAP;
        }
    }

    /** As it would be with these places and bend points. Quicker than making it anew. */
    public Diagram with(Layout draft) {
        return new Diagram(this, draft);
    }

    /** Those that were chosen by a layout or by hand, unlike the corners of a route that was found. */
    public List<Point> bendpoints(Link link) {
        return bendpoints.getOrDefault(link, List.of());
    }

    public String title() {
        return title;
    }

    public Wiring wiring() {
        return wiring;
    }

    public Collection<NodeShape> nodes() {
        return Collections.unmodifiableCollection(nodes.values());
    }

    public List<RegionShape> regions() {
        return regions;
    }

    public Collection<LinkShape> links() {
        return Collections.unmodifiableCollection(links.values());
    }

    /** Null for a node that is not in the picture. */
    public NodeShape shape(Node node) {
        return nodes.get(node);
    }

    /** Null for a link that is not in the picture. */
    public LinkShape shape(Link link) {
        return links.get(link);
    }

    /** With the overlay's notes and its legend. */
    public Box bounds(Overlay overlay) {
        Box drawing = drawing(Notes.of(this, overlay));
        return overlay.legend().isEmpty() ? drawing : drawing.union(legendBox(drawing, overlay.legend()));
    }

    /** All that a canvas shows. */
    public Box drawing(Notes notes) {
        return Stream.of(
                        nodes().stream().map(NodeShape::bounds),
                        regions.stream().flatMap(region -> region.outlines().stream()),
                        links().stream().flatMap(shape -> shape.cover().stream()),
                        notes.placed().values().stream().map(PlacedNote::cover))
                .flatMap(boxes -> boxes)
                .reduce(Box::union)
                .orElse(new Box(0, 0, 0, 0));
    }

    public void paint(Pen pen, Theme theme, Overlay overlay) {
        regions.forEach(region -> region.paint(pen, theme));
        nodes().forEach(shape -> shape.paint(pen, theme, overlay));
        links().forEach(shape -> shape.paint(pen, theme, overlay));
        Notes notes = Notes.of(this, overlay);
        notes.placed().values().forEach(note -> note.paint(pen, theme));
        if (!overlay.legend().isEmpty()) {
            pen.text(
                    overlay.legend(),
                    legendBox(drawing(notes), overlay.legend()).centre(),
                    Lettering.DETAIL,
                    theme.colour(Theme.Ink.DETAIL));
        }
    }

    private static Box legendBox(Box drawing, String legend) {
        int height = Lettering.DETAIL.lineHeight();
        return Box.around(
                new Point(drawing.centre().x(), drawing.bottom() + 3 * height / 2),
                Lettering.DETAIL.width(legend),
                height);
    }
}
