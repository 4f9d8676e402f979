package org.queuewright.editor.internal.parts;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.queuewright.diagram.Box;
import org.queuewright.diagram.Contour;
import org.queuewright.diagram.NodeShape;
import org.queuewright.diagram.Overlay;
import org.queuewright.diagram.Theme;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.editor.internal.commands.Edits;
import org.queuewright.editor.internal.figures.Adornments;
import org.queuewright.editor.internal.figures.PenFigure;
import org.queuewright.editor.internal.tools.LinkTool;
import org.queuewright.editor.internal.tools.MoveTracker;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.Problem;
import org.queuewright.model.qnet.Node;

final class NodePart extends ElementPart {
    private final Node node;

    NodePart(NetworkViewer viewer, Node node) {
        super(viewer, node);
        this.node = node;
    }

    @Override
    NodeShape shape() {
        return viewer.scene().shown().shape(node);
    }

    @Override
    List<? extends Record> marks(Overlay overlay) {
        Stream<Record> bins =
                shape() == null ? Stream.empty() : shape().bins().stream().map(overlay::mark);
        return Stream.concat(Stream.of(overlay.mark(node)), bins).toList();
    }

    @Override
    void draw(PenFigure target, Theme theme, Overlay overlay, List<Problem> problems) {
        NodeShape shape = shape();
        Box symbol = shape.symbolBox();
        Box caption = shape.captionBox();
        Box body = new Box(symbol.left(), symbol.top(), symbol.right(), caption.top());
        int selected = getSelected();
        target.setHit(point -> body.contains(point.x(), point.y()) || caption.contains(point.x(), point.y()));
        target.show(List.of(shape.bounds().grown(Adornments.REACH)), pen -> {
            if (isFar()) {
                pen.draw(
                        Contour.of(symbol, 0),
                        theme.colour(
                                selected != SELECTED_NONE ? Ink.ACCENT : problems.isEmpty() ? Ink.OUTLINE : Ink.ERROR),
                        null);
                return;
            }
            if (selected != SELECTED_NONE) {
                Adornments.halo(pen, theme, shape.bounds(), Ink.ACCENT, selected == SELECTED_PRIMARY);
            }
            shape.paint(pen, theme, overlay);
            Adornments.badge(pen, theme, new Point(symbol.right() + 2, symbol.top() - 1), problems);
        });
    }

    @Override
    List<Grip> createGrips() {
        if (Edits.startRefusal(node).isPresent()) {
            return List.of();
        }
        Point place = new Point(shape().bounds().right() + 16, shape().centre().y());
        return List.of(new Grip(this, place, Grip.Kind.NEW_LINK, () -> LinkTool.from(node)));
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new MoveTracker(viewer, this, node);
    }

    @Override
    public void performRequest(Request request) {
        if (REQ_OPEN.equals(request.getType())) {
            viewer.rename(node);
        }
    }
}
