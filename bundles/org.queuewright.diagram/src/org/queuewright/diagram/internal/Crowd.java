package org.queuewright.diagram.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.queuewright.diagram.Box;
import org.queuewright.model.Drawing.Point;

/** Boxes that are filed by the squares they touch, so that a large diagram is as quick to ask as a small one. */
final class Crowd {
    private static final int SQUARE = 256;
    private static final int MOST_SQUARES = 256;

    private final Map<Point, List<Box>> squares = new HashMap<>();

    /** Those too large to file. */
    private final List<Box> giants = new ArrayList<>();

    void add(Box box) {
        if ((box.width() / SQUARE + 1L) * (box.height() / SQUARE + 1L) > MOST_SQUARES) {
            giants.add(box);
        } else {
            squaresOf(box)
                    .forEach(square -> squares.computeIfAbsent(square, key -> new ArrayList<>())
                            .add(box));
        }
    }

    List<Box> touching(Box box) {
        List<Box> found = new ArrayList<>(giants);
        squaresOf(box).forEach(square -> found.addAll(squares.getOrDefault(square, List.of())));
        found.removeIf(other -> !box.overlaps(other));
        return found;
    }

    private static List<Point> squaresOf(Box box) {
        List<Point> all = new ArrayList<>();
        for (int x = Math.floorDiv(box.left(), SQUARE); x <= Math.floorDiv(box.right(), SQUARE); x++) {
            for (int y = Math.floorDiv(box.top(), SQUARE); y <= Math.floorDiv(box.bottom(), SQUARE); y++) {
                all.add(new Point(x, y));
            }
        }
        return all;
    }
}
