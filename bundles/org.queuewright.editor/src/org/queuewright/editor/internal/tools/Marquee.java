package org.queuewright.editor.internal.tools;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.tools.TargetingTool;
import org.eclipse.swt.SWT;
import org.queuewright.diagram.Box;
import org.queuewright.diagram.Contour;
import org.queuewright.diagram.NodeShape;
import org.queuewright.diagram.Pen;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.editor.internal.parts.NetworkViewer;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.qnet.Element;

/** Selects the nodes whose symbols a rectangle touches, and the links that lie in it. Shift or Ctrl adds to the selection. */
public final class Marquee extends TargetingTool implements DragTracker {
    private final NetworkViewer viewer;
    private Point start;

    public Marquee(NetworkViewer viewer) {
        this.viewer = viewer;
    }

    @Override
    protected String getCommandName() {
        return REQ_SELECTION;
    }

    @Override
    protected boolean handleButtonDown(int button) {
        start = viewer.toDiagram(getLocation().x, getLocation().y);
        if (button != 2
                && !getCurrentInput().isShiftKeyDown()
                && !getCurrentInput().isModKeyDown(SWT.MOD1)) {
            viewer.deselectAll();
        }
        setState(button == 1 ? STATE_DRAG : STATE_INVALID);
        return true;
    }

    @Override
    protected boolean handleDoubleClick(int button) {
        viewer.getContents().performRequest(new Request(REQ_OPEN));
        return true;
    }

    @Override
    protected boolean handleDragStarted() {
        return stateTransition(STATE_DRAG, STATE_DRAG_IN_PROGRESS);
    }

    @Override
    protected boolean handleDragInProgress() {
        if (isInState(STATE_DRAG_IN_PROGRESS)) {
            Box box = box();
            Pen.Stroke stroke = viewer.theme().stroke(Ink.ACCENT, 1 / viewer.zoom());
            viewer.showFeedback(pen -> {
                touched(box).forEach(shape -> pen.draw(Contour.of(shape.bounds().grown(5), 6), null, stroke));
                pen.draw(Contour.of(box, 0), null, new Pen.Stroke(stroke.colour(), stroke.width(), true));
            });
        }
        return true;
    }

    @Override
    protected boolean handleHover() {
        if (isInState(STATE_DRAG_IN_PROGRESS)) {
            updateAutoexposeHelper();
        }
        return true;
    }

    @Override
    protected void handleAutoexpose() {
        handleDragInProgress();
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
            Box box = box();
            Set<Element> chosen = new LinkedHashSet<>(viewer.selection());
            viewer.scene().diagram().links().stream()
                    .filter(shape -> shape.points().stream().allMatch(point -> box.contains(point.x(), point.y())))
                    .forEach(shape -> chosen.add(shape.link()));
            touched(box).forEach(shape -> chosen.add(shape.node()));
            viewer.choose(chosen);
        }
        return true;
    }

    @Override
    public void deactivate() {
        viewer.eraseFeedback();
        super.deactivate();
    }

    private Stream<NodeShape> touched(Box box) {
        return viewer.scene().diagram().nodes().stream()
                .filter(shape -> viewer.isPlaced() && box.overlaps(shape.symbolBox()));
    }

    private Box box() {
        return Box.between(start, viewer.toDiagram(getLocation().x, getLocation().y));
    }
}
