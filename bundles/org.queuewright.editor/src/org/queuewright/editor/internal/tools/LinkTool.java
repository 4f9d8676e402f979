package org.queuewright.editor.internal.tools;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.draw2d.Cursors;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.tools.TargetingTool;
import org.eclipse.swt.graphics.Cursor;
import org.queuewright.diagram.Contour;
import org.queuewright.diagram.Diagram;
import org.queuewright.diagram.LinkShape;
import org.queuewright.diagram.NodeShape;
import org.queuewright.diagram.Theme;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.editor.internal.commands.Edit;
import org.queuewright.editor.internal.commands.Edits;
import org.queuewright.editor.internal.figures.Adornments;
import org.queuewright.editor.internal.parts.NetworkViewer;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Node;

/**
 * Draws a link by a drag or by two clicks, or moves one end of a link. It says why a node is refused while the mouse is
 * over it, and offers new nodes where a new link ends on empty canvas.
 */
public final class LinkTool extends TargetingTool implements DragTracker {
    /** The end that stays. Null until the palette's tool has been given one. */
    private Node anchor;
    /** Null for a new link. */
    private Link link;

    private boolean backwards;
    private boolean fromHandle;
    /** Tells a self-loop from a click with an unsteady hand. */
    private boolean meant;

    private NetworkViewer viewer;

    public LinkTool() {
        setDefaultCursor(Cursors.CROSS);
        setDisabledCursor(Cursors.NO);
    }

    public static LinkTool from(Node node) {
        return movingEnd(null, node);
    }

    public static LinkTool movingEnd(Link link, Node from) {
        LinkTool tool = new LinkTool();
        tool.anchor = from;
        tool.link = link;
        tool.fromHandle = true;
        return tool;
    }

    public static LinkTool movingStart(Link link, Node to) {
        LinkTool tool = movingEnd(link, to);
        tool.backwards = true;
        return tool;
    }

    @Override
    protected String getCommandName() {
        return REQ_CONNECTION_END;
    }

    @Override
    protected Cursor calculateCursor() {
        return viewer != null && refusal(target()).isPresent() ? getDisabledCursor() : getDefaultCursor();
    }

    @Override
    protected boolean handleButtonDown(int button) {
        viewer = (NetworkViewer) getCurrentViewer();
        if (button != 1) {
            getDomain().loadDefaultTool();
        } else if (anchor != null) {
            meant = !fromHandle;
        } else if (refusal(target()).isEmpty()) {
            anchor = target();
            meant = false;
        }
        return true;
    }

    @Override
    protected boolean handleDrag() {
        return handleMove();
    }

    @Override
    protected boolean handleMove() {
        if (getCurrentViewer() instanceof NetworkViewer current) {
            viewer = current;
            Node target = target();
            meant |= target != anchor && getCurrentInput().isMouseButtonDown(1) && movedPastThreshold();
            showFeedback(target);
            refreshCursor();
        }
        return true;
    }

    @Override
    protected boolean handleHover() {
        if (anchor != null) {
            updateAutoexposeHelper();
        }
        return true;
    }

    @Override
    protected void handleAutoexpose() {
        handleMove();
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (anchor == null || viewer == null || !meant && !fromHandle) {
            return true;
        }
        Node from = anchor;
        Node target = target();
        Edit edit = target == null ? null : edit(target);
        anchor = null;
        setAutoexposeHelper(null);
        viewer.eraseFeedback();
        if (link == null && !meant) {
            NodeMenu.offerAfter(viewer, from);
        } else if (link == null && target == null) {
            NodeMenu.offer(
                    viewer, from, Snap.of(viewer, pointer(), null, Set.of()).point());
        } else if (link == null) {
            viewer.execute(edit);
            viewer.choose(edit.created());
        } else if (meant
                && target != null
                && target
                        != (backwards
                                ? viewer.scene().diagram().wiring().from(link)
                                : viewer.scene().diagram().wiring().to(link))) {
            viewer.execute(viewer.drawing(edit));
        }
        return true;
    }

    @Override
    protected boolean handleCommandStackChanged() {
        abandon();
        return true;
    }

    @Override
    protected boolean handleViewerExited() {
        if (viewer != null && anchor == null) {
            viewer.eraseFeedback();
        }
        return true;
    }

    @Override
    public void deactivate() {
        abandon();
        super.deactivate();
    }

    private void abandon() {
        anchor = null;
        if (viewer != null) {
            viewer.eraseFeedback();
        }
    }

    private Edit edit(Node target) {
        if (link == null) {
            return Edits.addLink(anchor, target);
        }
        return backwards ? Edits.reconnect(link, target, anchor) : Edits.reconnect(link, anchor, target);
    }

    private Optional<String> refusal(Node target) {
        if (target == null || target == anchor && !meant) {
            return Optional.empty();
        }
        return anchor == null ? Edits.startRefusal(target) : edit(target).refusal();
    }

    private Point pointer() {
        return viewer.toDiagram(getLocation().x, getLocation().y);
    }

    private Node target() {
        Point point = pointer();
        return viewer.scene().diagram().nodes().stream()
                .filter(shape -> viewer.isPlaced() && shape.bounds().grown(5).contains(point.x(), point.y()))
                .map(NodeShape::node)
                .reduce((below, above) -> above)
                .orElse(null);
    }

    private void showFeedback(Node target) {
        Diagram diagram = viewer.scene().diagram();
        Theme theme = viewer.theme();
        Optional<String> refusal = refusal(target);
        Ink ink = refusal.isPresent() ? Ink.ERROR : Ink.ACCENT;
        Point pointer = pointer();
        NodeShape fixed = diagram.shape(anchor);
        NodeShape over = diagram.shape(target);
        viewer.showFeedback(pen -> {
            if (over != null) {
                pen.draw(Contour.of(over.bounds().grown(5), 6), null, theme.stroke(ink, 1.5));
            }
            if (fixed != null && fixed != over) {
                List<Point> line = backwards ? List.of(pointer, fixed.inlet(link)) : List.of(fixed.outlet(), pointer);
                new LinkShape(link, null, line, "", pointer).paintLine(pen, theme.colour(ink), 1.5);
            }
            refusal.ifPresent(reason -> Adornments.bubble(
                    pen,
                    theme,
                    viewer.view(),
                    new Point(over.centre().x(), over.bounds().top()),
                    reason,
                    ink));
        });
    }
}
