package org.queuewright.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.queuewright.model.Drawing;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.Node;

/** Gives the nodes of a network that was drawn elsewhere, or not at all, places that suit our symbols and captions. */
public final class Placement {
    private static final int MARGIN = 40;
    private static final int ACROSS = 56;
    private static final int DOWN = 16;

    /** Nodes this near in height were meant to be in a row. */
    private static final int ROW_SLACK = 12;

    /** Beyond this, one crowded pair would blow up the whole picture. */
    private static final double MOST_STRETCH = 2.5;

    private Placement() {}

    /**
     * Writes the places into the network. One without positions is laid out. Any other keeps its shape, and is stretched
     * until no two nodes overlap.
     */
    public static void settle(Network network) {
        Diagram diagram = Diagram.of(network);
        if (Diagram.needsLayout(network)) {
            diagram.nodes().forEach(shape -> write(shape, 0, 0));
            diagram.links()
                    .forEach(shape -> shape.link()
                            .setBendpoints(Drawing.text(
                                    shape.route().subList(1, shape.route().size() - 1))));
            return;
        }
        List<NodeShape> shapes = parted(stretched(inRows(diagram.nodes()), labelWidths(diagram)));
        shapes.forEach(shape -> write(shape, 0, 0));
        Box all = Diagram.of(network).bounds(Overlay.NONE);
        shapes.forEach(shape -> write(shape, MARGIN - all.left(), MARGIN - all.top()));
    }

    /** For each node, the room that the labels of its links need to its right. */
    private static Map<Node, Integer> labelWidths(Diagram diagram) {
        return diagram.links().stream()
                .collect(Collectors.toMap(
                        shape -> diagram.wiring().from(shape.link()),
                        shape -> Lettering.DETAIL.width(shape.label()),
                        Math::max));
    }

    /** From the top down. */
    private static List<NodeShape> inRows(Collection<NodeShape> shapes) {
        List<NodeShape> aligned = new ArrayList<>();
        long row = Integer.MIN_VALUE;
        for (NodeShape shape : shapes.stream()
                .sorted(Comparator.comparingInt(each -> each.centre().y()))
                .toList()) {
            row = shape.centre().y() - row > ROW_SLACK ? shape.centre().y() : row;
            aligned.add(shape.at(new Point(shape.centre().x(), (int) row)));
        }
        return aligned;
    }

    /** Each pair that is too close asks for the smaller of the two stretches that would part it. */
    private static List<NodeShape> stretched(List<NodeShape> shapes, Map<Node, Integer> labels) {
        List<Box> rooms = shapes.stream()
                .map(shape -> room(shape, labels.getOrDefault(shape.node(), 0)))
                .toList();
        double wider = 1;
        double taller = 1;
        for (int i = 0; i < shapes.size(); i++) {
            for (int j = 0; j < i; j++) {
                Box lower = rooms.get(i);
                Box upper = rooms.get(j);
                int right = shapes.get(i).centre().x() - shapes.get(j).centre().x();
                int down = shapes.get(i).centre().y() - shapes.get(j).centre().y();
                if (lower.overlaps(upper)) {
                    double x = 1
                            + (right > 0 ? upper.right() - lower.left() : lower.right() - upper.left())
                                    / (double) Math.abs(right);
                    double y = 1 + (upper.bottom() - lower.top()) / (double) down;
                    wider = x <= y && x <= MOST_STRETCH ? Math.max(wider, x) : wider;
                    taller = y < x && y <= MOST_STRETCH ? Math.max(taller, y) : taller;
                }
            }
        }
        List<NodeShape> moved = new ArrayList<>();
        for (NodeShape shape : shapes) {
            moved.add(shape.at(new Point((int) Math.round(shape.centre().x() * wider), (int)
                    Math.round(shape.centre().y() * taller))));
        }
        return moved;
    }

    /** What still overlaps moves down. */
    private static List<NodeShape> parted(List<NodeShape> shapes) {
        List<NodeShape> placed = new ArrayList<>();
        List<Box> taken = new ArrayList<>();
        for (NodeShape shape : shapes) {
            Box box = shape.bounds();
            for (Box other :
                    taken.stream().sorted(Comparator.comparingInt(Box::top)).toList()) {
                box = box.overlaps(other) ? box.moved(0, other.bottom() - box.top() + DOWN) : box;
            }
            placed.add(
                    shape.at(shape.centre().moved(0, box.top() - shape.bounds().top())));
            taken.add(box);
        }
        return placed;
    }

    /** A node with half of the gaps that links need. */
    private static Box room(NodeShape shape, int label) {
        Box box = shape.bounds();
        return new Box(
                box.left() - ACROSS / 2,
                box.top() - DOWN / 2,
                box.right() + label + ACROSS / 2,
                box.bottom() + DOWN / 2);
    }

    private static void write(NodeShape shape, int right, int down) {
        shape.node().setX(Integer.toString(shape.centre().x() + right));
        shape.node().setY(Integer.toString(shape.centre().y() + down));
    }
}
