package org.queuewright.diagram;

import java.util.List;
import java.util.Map;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Node;

/** Places for nodes and bend points for links, kept apart from the model so that showing a file does not change it. */
public record Layout(Map<Node, Point> positions, Map<Link, List<Point>> bendpoints) {
    public static final Layout NONE = new Layout(Map.of(), Map.of());
}
