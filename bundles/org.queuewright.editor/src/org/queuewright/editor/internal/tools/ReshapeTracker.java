package org.queuewright.editor.internal.tools;

import org.eclipse.gef.EditPart;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.queuewright.diagram.Layout;
import org.queuewright.editor.internal.parts.NetworkViewer;
import org.queuewright.model.Drawing.Point;

/** Selects on a click. A drag shows the diagram as it would be, and its end makes it so. Alt turns snapping off. */
abstract class ReshapeTracker extends SelectEditPartTracker {
    protected final NetworkViewer viewer;
    private final String label;
    private Point start;
    private Layout draft = Layout.NONE;

    ReshapeTracker(NetworkViewer viewer, EditPart part, String label) {
        super(part);
        this.viewer = viewer;
        this.label = label;
    }

    abstract Layout reshape(Point from, Point to, boolean snapping);

    @Override
    protected boolean handleButtonDown(int button) {
        start = pointer();
        viewer.holdSelectionEvents(button == 1);
        return super.handleButtonDown(button);
    }

    @Override
    protected boolean handleDragInProgress() {
        if (isInState(STATE_DRAG_IN_PROGRESS)) {
            Layout next = reshape(start, pointer(), !getCurrentInput().isAltKeyDown());
            if (!next.equals(draft)) {
                draft = next;
                viewer.preview(draft);
            }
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
        // A busy toolkit may drop the moves between a press and its release.
        if (isInState(STATE_DRAG) && movedPastThreshold()) {
            handleDragStarted();
        }
        handleDragInProgress();
        if (!stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
            return super.handleButtonUp(button);
        }
        viewer.arrange(label, draft);
        return true;
    }

    @Override
    public void deactivate() {
        viewer.holdSelectionEvents(false);
        if (draft != Layout.NONE) {
            draft = Layout.NONE;
            viewer.eraseFeedback();
            viewer.preview(draft);
        }
        super.deactivate();
    }

    private Point pointer() {
        return viewer.toDiagram(getLocation().x, getLocation().y);
    }
}
