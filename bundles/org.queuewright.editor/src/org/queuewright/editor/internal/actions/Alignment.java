package org.queuewright.editor.internal.actions;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.queuewright.diagram.Box;
import org.queuewright.diagram.NodeShape;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.qnet.Node;

/** Lines nodes up with the one selected last, or spaces them evenly. It goes by their symbols, not their captions. */
enum Alignment {
    ROW,
    COLUMN,
    LEFT,
    RIGHT,
    TOP,
    BOTTOM,
    ACROSS,
    DOWN;

    int fewestNodes() {
        return this == ACROSS || this == DOWN ? 3 : 2;
    }

    Map<Node, Point> places(List<NodeShape> shapes) {
        Box primary = shapes.get(shapes.size() - 1).symbolBox();
        List<NodeShape> sorted = shapes.stream()
                .sorted(Comparator.comparingInt(shape ->
                        this == ACROSS ? shape.centre().x() : shape.centre().y()))
                .toList();
        int last = sorted.size() - 1;
        Box span = Box.between(sorted.get(0).centre(), sorted.get(last).centre());
        Map<Node, Point> places = new HashMap<>();
        for (int i = 0; i <= last; i++) {
            Point centre = sorted.get(i).centre();
            Box box = sorted.get(i).symbolBox();
            places.put(
                    sorted.get(i).node(),
                    switch (this) {
                        case ROW -> new Point(centre.x(), primary.centre().y());
                        case COLUMN -> new Point(primary.centre().x(), centre.y());
                        case LEFT -> centre.moved(primary.left() - box.left(), 0);
                        case RIGHT -> centre.moved(primary.right() - box.right(), 0);
                        case TOP -> centre.moved(0, primary.top() - box.top());
                        case BOTTOM -> centre.moved(0, primary.bottom() - box.bottom());
                        case ACROSS -> new Point(span.left() + (int) ((long) span.width() * i / last), centre.y());
                        case DOWN -> new Point(centre.x(), span.top() + (int) ((long) span.height() * i / last));
                    });
        }
        return places;
    }
}
