package org.queuewright.diagram.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.queuewright.core.scenario.Link.Trigger;
import org.queuewright.diagram.Box;
import org.queuewright.diagram.LinkShape;
import org.queuewright.diagram.NodeShape;
import org.queuewright.diagram.RouteEdits;
import org.queuewright.diagram.StationSymbol;
import org.queuewright.diagram.Wiring;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Node;

/**
 * The ways of the links. Bend points are followed, and stretch when a node moves. A link without any takes the direct
 * way at right angles, or a lane of its own above whatever is in the way.
 */
public final class Routes {
    static final int LANE = 22;
    private static final int STUB = RouteEdits.STUB;

    private final Wiring wiring;
    private final Map<Node, NodeShape> nodes;
    private final Map<Link, List<Point>> bendpoints;
    private final List<Box> obstacles = new ArrayList<>();
    private final List<Box> lanes = new ArrayList<>();
    private final Set<List<Point>> taken = new HashSet<>();

    /** Also sorts the bins of the nodes, so that links do not cross on their way in. */
    public Routes(Wiring wiring, Map<Node, NodeShape> nodes, Map<Link, List<Point>> bendpoints, boolean avoiding) {
        this.wiring = wiring;
        this.nodes = nodes;
        this.bendpoints = bendpoints;
        // Of two senders in a row, the link of the farther one passes above the nearer.
        Comparator<Link> fromTheTop = Comparator.comparingInt(this::approach)
                .thenComparingInt(link -> nodes.get(wiring.from(link)).centre().x());
        nodes.replaceAll((node, shape) -> shape.bins().size() < 2
                ? shape
                : shape.withBins(shape.bins().stream().sorted(fromTheTop).toList()));
        if (avoiding) {
            nodes.values().forEach(shape -> obstacles.addAll(List.of(shape.symbolBox(), shape.captionBox())));
        }
    }

    public Map<Link, LinkShape> shapes(List<Link> links, Function<Link, String> labels) {
        Map<Link, LinkShape> shapes = new LinkedHashMap<>();
        for (Link link : links) {
            NodeShape from = nodes.get(wiring.from(link));
            NodeShape to = nodes.get(wiring.to(link));
            Point tap = tap(from, link);
            Point start = tap == null
                    ? from.outlet()
                    : new Point(
                            tap.x(),
                            from.symbolBox().top() - (Captions.trigger(link) == Trigger.OVERFLOW ? 2 : 1) * (LANE - 4));
            Point end = to.inlet(link);
            List<Point> route =
                    stretched(start, bendpoints.get(link), end).orElseGet(() -> found(from, start, to, end));
            taken.add(route);
            shapes.put(link, new LinkShape(link, tap, route, labels.apply(link), start));
        }
        return shapes;
    }

    /** Jobs that overflow turn away at the mouth of the queue, and those that give up leave from its middle. */
    private static Point tap(NodeShape from, Link link) {
        Trigger trigger = Captions.trigger(link);
        if (trigger == Trigger.DONE) {
            return null;
        }
        Box box = from.symbolBox();
        int rise = from.symbol() instanceof StationSymbol station ? station.rise() : box.height() / 2;
        return new Point(
                box.left() + (trigger == Trigger.OVERFLOW ? 6 : 24),
                from.centre().y() - rise);
    }

    private int approach(Link link) {
        List<Point> points = bendpoints.get(link);
        if (!points.isEmpty()) {
            return points.get(points.size() - 1).y();
        }
        Point from = nodes.get(wiring.from(link)).centre();
        return from.x() < nodes.get(wiring.to(link)).centre().x() ? from.y() : Integer.MIN_VALUE;
    }

    /** Empty if there are no bend points, or the nodes have moved so far that they make no sense. */
    private static Optional<List<Point>> stretched(Point start, List<Point> bends, Point end) {
        int last = bends.size() - 1;
        if (last < 0) {
            return Optional.empty();
        }
        List<Point> points = new ArrayList<>(bends);
        boolean leaves = last > 0 && bends.get(0).x() == bends.get(1).x();
        boolean arrives = last > 0 && bends.get(last).x() == bends.get(last - 1).x();
        if (leaves
                && last == 1
                && (bends.get(0).x() <= start.x() || bends.get(0).x() > end.x() - STUB / 2)) {
            return Optional.empty();
        }
        if (leaves) {
            int x = Math.max(bends.get(0).x(), start.x() + STUB / 2);
            points.set(0, new Point(x, start.y()));
            points.set(1, new Point(x, bends.get(1).y()));
        }
        if (arrives) {
            int x = Math.min(points.get(last).x(), end.x() - STUB / 2);
            points.set(last - 1, new Point(x, points.get(last - 1).y()));
            points.set(last, new Point(x, end.y()));
        }
        points.add(0, start);
        points.add(end);
        return Optional.of(RouteEdits.simplified(points));
    }

    private List<Point> found(NodeShape from, Point start, NodeShape to, Point end) {
        int out = from.bounds().right() + STUB;
        int in = to.bounds().left() - STUB;
        if (from != to && end.x() - start.x() >= STUB) {
            List<Point> direct = null;
            for (int x : new int[] {out <= in ? out : (start.x() + end.x()) / 2 - 4, in, (start.x() + end.x()) / 2}) {
                List<Point> route =
                        RouteEdits.simplified(List.of(start, new Point(x, start.y()), new Point(x, end.y()), end));
                direct = direct == null ? route : direct;
                if (x > start.x() && x < end.x() && clear(route) && !taken.contains(route)) {
                    return route;
                }
            }
            if (out > in && !taken.contains(direct)) {
                return direct;
            }
        }
        int y = lane(from, to, out, in);
        out = y < start.y() ? Math.max(start.x(), from.symbolBox().right()) + STUB : out;
        in = y < end.y() ? end.x() - STUB - 4 : in;
        return RouteEdits.simplified(List.of(
                start, new Point(out, start.y()), new Point(out, y), new Point(in, y), new Point(in, end.y()), end));
    }

    /** Between the two nodes if one is well below the other, and else above both. */
    private int lane(NodeShape from, NodeShape to, int out, int in) {
        Box a = from.bounds();
        Box b = to.bounds();
        int lowerTop = Math.max(a.top(), b.top());
        boolean apart = lowerTop - Math.min(a.bottom(), b.bottom()) > LANE + 4;
        Box lane = Box.between(new Point(out, 0), new Point(in, 0))
                .moved(0, (apart ? lowerTop : Math.min(a.top(), b.top())) - LANE);
        while (hits(lane.grown(4), obstacles) || hits(lane.grown(LANE / 2), lanes)) {
            lane = lane.moved(0, -LANE);
        }
        if (!obstacles.isEmpty()) {
            lanes.add(lane);
        }
        return lane.top();
    }

    private boolean clear(List<Point> route) {
        return IntStream.range(1, route.size())
                .noneMatch(i -> hits(Box.between(route.get(i - 1), route.get(i)), obstacles));
    }

    private static boolean hits(Box box, List<Box> others) {
        return others.stream().anyMatch(box::overlaps);
    }
}
