package org.queuewright.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.qnet.Node;

/** A region as it is drawn: a labelled outline round its members, or several where one would take in another node. */
public record RegionShape(String label, Set<Node> members, List<Box> outlines) {
    private static final int MARGIN = 10;
    private static final int ROUNDING = 10;

    RegionShape around(Collection<NodeShape> nodes) {
        List<Box> others = nodes.stream()
                .filter(shape -> !members.contains(shape.node()))
                .map(NodeShape::symbolBox)
                .toList();
        List<Box> groups = new ArrayList<>();
        for (NodeShape shape : nodes) {
            if (members.contains(shape.node())) {
                Box own = shape.bounds();
                Box group = groups.stream()
                        .filter(box -> others.stream().noneMatch(box.union(own).grown(MARGIN)::overlaps))
                        .findFirst()
                        .orElse(own);
                groups.remove(group);
                groups.add(group.union(own));
            }
        }
        return new RegionShape(
                label, members, groups.stream().map(this::withLabel).toList());
    }

    /** The label goes below, as the notes of results stand above the nodes. */
    private Box withLabel(Box box) {
        int height = Lettering.NOTE.lineHeight();
        return box.union(Box.around(
                        new Point(box.centre().x(), box.bottom() + height), Lettering.NOTE.width(label), height))
                .grown(MARGIN);
    }

    public void paint(Pen pen, Theme theme) {
        for (Box box : outlines) {
            pen.draw(Contour.of(box, ROUNDING), null, new Pen.Stroke(theme.colour(Ink.DETAIL), 1, true));
            Point centre = new Point(box.centre().x(), box.bottom() - MARGIN - Lettering.NOTE.lineHeight() / 2);
            pen.text(label, centre, Lettering.NOTE, theme.colour(Ink.DETAIL));
        }
    }
}
