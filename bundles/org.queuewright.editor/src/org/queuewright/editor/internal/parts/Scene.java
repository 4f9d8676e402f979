package org.queuewright.editor.internal.parts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuewright.diagram.Box;
import org.queuewright.diagram.Diagram;
import org.queuewright.diagram.Layout;
import org.queuewright.diagram.NodeShape;
import org.queuewright.diagram.Notes;
import org.queuewright.diagram.Overlay;
import org.queuewright.editor.internal.commands.Edit;
import org.queuewright.editor.internal.commands.Edits;
import org.queuewright.model.Drawing;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.Problem;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.Node;

/**
 * What a canvas shows of a network. Nodes that the file does not place are shown where a layout put them; the first
 * edit of the drawing writes those places down, so that the file opens as it was left.
 */
public final class Scene {
    private static final int DROP = 20;
    private static final int MOST_TRIES = 30;

    private final Network network;
    private Layout fallback = Layout.NONE;
    private Diagram settled;
    private Diagram shown;
    private Map<Element, List<Problem>> problems = Map.of();
    private Overlay overlay = Overlay.NONE;
    private Notes notes;

    public Scene(Network network) {
        this.network = network;
        update();
        notes = Notes.of(settled, overlay);
    }

    /** The node or link that an element is or belongs to; for all others, the network. */
    public static Element owner(Element element) {
        return element instanceof Node || element instanceof Link || !(element.eContainer() instanceof Element parent)
                ? element
                : owner(parent);
    }

    public Network network() {
        return network;
    }

    /** Without the drag in progress. */
    public Diagram diagram() {
        return settled;
    }

    public Overlay overlay() {
        return overlay;
    }

    /** Moves nodes, and with them the bend points of links whose ends move alike. */
    public Layout moving(Map<Node, Point> places) {
        Map<Link, List<Point>> bends = new HashMap<>();
        places.keySet().forEach(node -> {
            Point shift = shift(node, places);
            for (Link link : settled.wiring().outgoing(node)) {
                if (shift.equals(shift(settled.wiring().to(link), places))) {
                    bends.put(
                            link,
                            settled.bendpoints(link).stream()
                                    .map(point -> point.moved(shift.x(), shift.y()))
                                    .toList());
                }
            }
        });
        return new Layout(places, bends);
    }

    /** How far down new nodes at these places must go to cover no others. It gives up in a crowd. */
    public int dropToClear(List<Point> places) {
        List<Box> taken = settled.nodes().stream().map(NodeShape::bounds).toList();
        List<Box> wanted = places.stream()
                .limit(MOST_TRIES)
                .map(place -> Box.around(place.moved(0, 20), 100, 110))
                .toList();
        return IntStream.range(0, MOST_TRIES)
                .map(step -> step * DROP)
                .filter(down -> wanted.stream().noneMatch(box -> taken.stream().anyMatch(box.moved(0, down)::overlaps)))
                .findFirst()
                .orElse(DROP);
    }

    /** Where the overlay's notes are. In a large diagram they give way to a drag, which placing them would slow. */
    Notes notes() {
        notes = notes.next(shown, shown != settled && shown.isLarge() ? Overlay.NONE : overlay);
        return notes;
    }

    Diagram shown() {
        return shown;
    }

    List<Problem> problems(Element element) {
        return problems.getOrDefault(element, List.of());
    }

    void update() {
        settled = Diagram.of(network, fallback, overlay.overrides());
        shown = settled;
    }

    void preview(Layout draft) {
        shown = draft == Layout.NONE ? settled : settled.with(draft);
    }

    void setFallback(Layout layout) {
        fallback = layout;
        update();
    }

    void setProblems(List<Problem> all) {
        problems = all.stream()
                .filter(problem -> problem.element() != null)
                .collect(Collectors.groupingBy(problem -> owner(problem.element())));
    }

    void setOverlay(Overlay newOverlay) {
        boolean redrawn = !newOverlay.overrides().equals(overlay.overrides());
        overlay = newOverlay;
        if (redrawn) {
            update();
        }
    }

    /** Writes down the places that are shown but are not in the file. */
    Edit pin() {
        Map<Node, Point> places = new HashMap<>();
        settled.nodes().stream()
                .filter(shape -> Drawing.position(shape.node()).isEmpty())
                .forEach(shape -> places.put(shape.node(), shape.centre()));
        Map<Link, List<Point>> bends = new HashMap<>();
        settled.wiring().links().stream()
                .filter(link -> places.containsKey(settled.wiring().from(link)))
                .forEach(link -> bends.put(link, settled.bendpoints(link)));
        return Edits.arrange("Place nodes", places, bends);
    }

    private Point shift(Node node, Map<Node, Point> places) {
        Point old = settled.shape(node).centre();
        return places.getOrDefault(node, old).moved(-old.x(), -old.y());
    }
}
