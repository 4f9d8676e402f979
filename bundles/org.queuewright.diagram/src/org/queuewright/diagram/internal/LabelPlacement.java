package org.queuewright.diagram.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.queuewright.diagram.Box;
import org.queuewright.diagram.Lettering;
import org.queuewright.diagram.LinkShape;
import org.queuewright.diagram.NodeShape;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.qnet.Link;

/** Puts each label beside a stretch that its link has to itself, clear of all else and as near the start as may be. */
public final class LabelPlacement {

    private static final int STEP = 8;
    private static final int LONGEST_SEARCH = 600;
    private static final int LIFT = 9;
    private static final int COVERING = 100_000;
    private static final int SHARING = 20_000;
    private static final int CROSSING = 10_000;
    private static final int BESIDE = 400;
    private static final int BELOW = 200;

    private final List<Box> solids;
    private final List<Box> lines;
    private final List<Box> own;
    private final int width;
    private Point best;
    private int lowest = Integer.MAX_VALUE;

    private LabelPlacement(LinkShape link, int width, List<Box> allSolids, Map<Link, List<Box>> segments) {
        this.width = width;
        own = segments.get(link.link());
        Box near = own.stream().reduce(Box::union).orElseThrow().grown(width + 2 * LIFT);
        solids = allSolids.stream().filter(near::overlaps).toList();
        lines = segments.entrySet().stream()
                .filter(entry -> entry.getKey() != link.link())
                .flatMap(entry -> entry.getValue().stream())
                .filter(near::overlaps)
                .toList();
    }

    /** Puts labels where the layout of large diagrams leaves room for them. */
    public static void placeQuickly(Map<Link, LinkShape> links) {
        links.replaceAll((link, shape) -> shape.labelled(shape.label(), plain(shape)));
    }

    public static void place(Collection<NodeShape> nodes, Map<Link, LinkShape> links) {
        List<Box> solids = new ArrayList<>();
        nodes.forEach(node -> solids.addAll(
                List.of(node.symbolBox().grown(4), node.captionBox().grown(2))));
        Map<Link, List<Box>> segments = new HashMap<>();
        links.forEach((link, shape) -> segments.put(link, shape.segments()));
        links.replaceAll((link, shape) -> {
            if (shape.label().isEmpty()) {
                return shape;
            }
            LinkShape placed =
                    shape.labelled(shape.label(), find(shape, Lettering.DETAIL.width(shape.label()), solids, segments));
            solids.add(placed.labelBox().grown(1));
            return placed;
        });
    }

    /** The best centre for a line of text beside a link. In a crowd even that may cover something. */
    static Point find(LinkShape link, int width, List<Box> solids, Map<Link, List<Box>> segments) {
        return new LabelPlacement(link, width, solids, segments).search(link.route());
    }

    /** Over the last long level stretch, at its end: there the links into a node have a lane each. */
    private static Point plain(LinkShape shape) {
        List<Point> route = shape.route();
        if (route.size() < 6) {
            return Box.between(route.get(route.size() - 2), route.get(route.size() - 1))
                    .centre()
                    .moved(0, -LIFT);
        }
        Point a = route.get(route.size() - 4);
        Point b = route.get(route.size() - 3);
        return b.moved(Integer.signum(a.x() - b.x()) * (Lettering.DETAIL.width(shape.label()) / 2 + STEP), 2 - LIFT);
    }

    private Point search(List<Point> route) {
        int travelled = 0;
        for (int i = 1; i < route.size(); i++) {
            Point a = route.get(i - 1);
            Point b = route.get(i);
            int length = Math.max(1, Math.max(Math.abs(b.x() - a.x()), Math.abs(b.y() - a.y())));
            boolean level = Math.abs(b.x() - a.x()) == length;
            int margin = Math.min(length / 2, (level ? width / 2 : LIFT) + STEP);
            int cramped = level && length < width ? CROSSING : 0;
            for (int along = margin; along <= Math.min(length - margin, margin + LONGEST_SEARCH); along += STEP / 2) {
                Point on = new Point(
                        a.x() + (int) ((long) (b.x() - a.x()) * along / length),
                        a.y() + (int) ((long) (b.y() - a.y()) * along / length));
                Box stretch = level ? Box.around(on, width + 2 * STEP, 2) : Box.around(on, 2, 2 * LIFT);
                int cost = travelled + along + cramped + (lines.stream().anyMatch(stretch::overlaps) ? SHARING : 0);
                int dx = level ? 0 : width / 2 + 5;
                int dy = level ? LIFT : 0;
                consider(new Point(on.x() + dx, on.y() - dy), cost + (level ? 0 : BESIDE));
                consider(new Point(on.x() - dx, on.y() + dy), cost + (level ? 0 : BESIDE) + BELOW);
            }
            travelled += Math.min(length, LONGEST_SEARCH);
        }
        return best;
    }

    private void consider(Point centre, int baseCost) {
        if (baseCost >= lowest) {
            return;
        }
        Box box = Box.around(centre, width + 4, Lettering.DETAIL.lineHeight());
        int cost = baseCost
                + (solids.stream().anyMatch(box::overlaps) ? COVERING : 0)
                + (lines.stream().anyMatch(box::overlaps) || own.stream().anyMatch(box::overlaps) ? 3 * CROSSING : 0);
        if (cost < lowest) {
            lowest = cost;
            best = centre;
        }
    }
}
