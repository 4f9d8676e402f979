package org.queuewright.editor.internal.tools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.queuewright.diagram.Box;
import org.queuewright.diagram.Contour;
import org.queuewright.diagram.Diagram;
import org.queuewright.diagram.NodeShape;
import org.queuewright.diagram.Pen;
import org.queuewright.diagram.Theme;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.diagram.Wiring;
import org.queuewright.editor.internal.parts.NetworkViewer;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.qnet.Node;

/** A place for a node: in line with a neighbour, or so that a link runs straight, or else on the grid. */
public record Snap(Point point, List<Contour> guides) {
    public static final int GRID = 10;
    private static final int PULL = 7;

    /**
     * @param node the one to be placed, or null for a new one
     * @param moving the nodes that are no neighbours, since they move along
     */
    public static Snap of(NetworkViewer viewer, Point wish, Node node, Set<Node> moving) {
        Diagram diagram = viewer.scene().diagram();
        Box view = viewer.view();
        List<Point> columns = diagram.nodes().stream()
                .filter(shape -> !moving.contains(shape.node()) && view.overlaps(shape.symbolBox()))
                .map(NodeShape::centre)
                .toList();
        List<Point> rows = new ArrayList<>();
        Wiring wiring = diagram.wiring();
        Stream.concat(wiring.incoming(node).stream(), wiring.outgoing(node).stream())
                .forEach(link -> {
                    NodeShape from = diagram.shape(wiring.from(link));
                    NodeShape to = diagram.shape(wiring.to(link));
                    if (!moving.contains(from.node())) {
                        rows.add(from.centre()
                                .moved(0, to.centre().y() - to.inlet(link).y()));
                    } else if (!moving.contains(to.node())) {
                        rows.add(to.inlet(link));
                    }
                });
        rows.addAll(columns);
        double pull = PULL / viewer.zoom();
        Optional<Point> column = nearest(columns, other -> Math.abs(other.x() - wish.x()), pull);
        Optional<Point> row = nearest(rows, other -> Math.abs(other.y() - wish.y()), pull);
        Point point = new Point(
                column.map(Point::x).orElse(toGrid(wish.x())), row.map(Point::y).orElse(toGrid(wish.y())));
        return new Snap(
                point,
                Stream.concat(column.stream(), row.stream())
                        .map(other -> new Contour(List.of(other, point), false, 0))
                        .toList());
    }

    public static int toGrid(int value) {
        return Math.round(value / (float) GRID) * GRID;
    }

    public void paint(Pen pen, Theme theme) {
        guides.forEach(guide -> pen.draw(guide, null, new Pen.Stroke(theme.colour(Ink.ACCENT), 1, true)));
    }

    private static Optional<Point> nearest(List<Point> points, ToIntFunction<Point> distance, double pull) {
        return points.stream()
                .filter(point -> distance.applyAsInt(point) <= pull)
                .min(Comparator.comparingInt(distance));
    }
}
