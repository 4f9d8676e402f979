package org.queuewright.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Node;

/** The positions of nodes and the bend points of links, which have no effect on a run. */
public final class Drawing {
    private static final Pattern COORDINATE = Pattern.compile("[-+]?\\d{1,8}(\\.\\d*)?");
    private static final Pattern COMMA = Pattern.compile(" ?, ?");

    /** In pixels, with y growing downwards. */
    public record Point(int x, int y) {
        public Point moved(int right, int down) {
            return new Point(x + right, y + down);
        }
    }

    private Drawing() {}

    /** Empty unless both coordinates are there and readable; validation reports those that are not. */
    public static Optional<Point> position(Node node) {
        if (node.getX() == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Point(coordinate(node.getX()), coordinate(node.getY())));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Empty if they are absent or unreadable. */
    public static List<Point> bendpoints(Link link) {
        try {
            return points(link.getBendpoints());
        } catch (IllegalArgumentException e) {
            return List.of();
        }
    }

    /** The value of {@code bendpoints} for these points; null, for an absent attribute, if there are none. */
    public static String text(List<Point> points) {
        return points.isEmpty()
                ? null
                : points.stream().map(point -> point.x() + "," + point.y()).collect(Collectors.joining(" "));
    }

    /** Reads {@code x} or {@code y} to the nearest pixel, or throws IllegalArgumentException. */
    public static int coordinate(String text) {
        String number = Names.normal(text);
        if (!COORDINATE.matcher(number).matches()) {
            throw new IllegalArgumentException(
                    "expected a plain number of pixels, such as 120, but found " + Names.quote(number));
        }
        return (int) Math.round(Double.parseDouble(number));
    }

    /** Reads {@code bendpoints}, or throws IllegalArgumentException. */
    public static List<Point> points(String text) {
        return Arrays.stream(COMMA.matcher(Names.normal(text)).replaceAll(",").split(" "))
                .filter(pair -> !pair.isEmpty())
                .map(Drawing::point)
                .toList();
    }

    private static Point point(String pair) {
        String[] parts = pair.split(",", -1);
        if (parts.length != 2) {
            throw new IllegalArgumentException(
                    "expected points such as '40,80 120,80', but found " + Names.quote(pair));
        }
        return new Point(coordinate(parts[0]), coordinate(parts[1]));
    }
}
