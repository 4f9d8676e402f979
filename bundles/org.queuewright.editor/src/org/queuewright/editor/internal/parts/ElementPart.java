package org.queuewright.editor.internal.parts;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.queuewright.diagram.Overlay;
import org.queuewright.diagram.Theme;
import org.queuewright.editor.internal.figures.PenFigure;
import org.queuewright.model.Problem;
import org.queuewright.model.qnet.Element;

/** A node or a link. Only the primary selection has handles. */
abstract class ElementPart extends AbstractGraphicalEditPart {
    /** Below this zoom, nodes are specks and links a smear that takes long to paint. */
    private static final double FAR = 0.12;

    protected final NetworkViewer viewer;
    private final List<Grip> grips = new ArrayList<>();
    private Look look;

    /** All that a figure depends on, so that an edit repaints only what it changed. */
    private record Look(
            Record shape, List<? extends Record> marks, List<Problem> problems, int selected, Theme theme) {}

    ElementPart(NetworkViewer viewer, Element element) {
        this.viewer = viewer;
        setModel(element);
    }

    /** Null for a link that names an unknown node. */
    abstract Record shape();

    abstract List<? extends Record> marks(Overlay overlay);

    abstract void draw(PenFigure target, Theme theme, Overlay overlay, List<Problem> problems);

    abstract List<Grip> createGrips();

    Element element() {
        return (Element) getModel();
    }

    boolean isFar() {
        return viewer.zoom() < FAR && viewer.scene().diagram().isLarge();
    }

    @Override
    protected IFigure createFigure() {
        return new PenFigure(viewer::zoom);
    }

    @Override
    protected void createEditPolicies() {
        // Each gesture has a tracker that makes its own edit.
    }

    @Override
    public void setSelected(int value) {
        super.setSelected(value);
        if (isActive() && element().eContainer() != null) {
            refreshVisuals();
        }
    }

    @Override
    public void deactivate() {
        removeGrips();
        super.deactivate();
    }

    @Override
    protected void refreshVisuals() {
        Scene scene = viewer.scene();
        Look now = new Look(shape(), marks(scene.overlay()), scene.problems(element()), getSelected(), viewer.theme());
        if (now.equals(look)) {
            return;
        }
        look = now;
        removeGrips();
        if (now.shape() == null) {
            ((PenFigure) getFigure()).show(List.of(), null);
            return;
        }
        draw((PenFigure) getFigure(), now.theme(), scene.overlay(), now.problems());
        if (getSelected() == SELECTED_PRIMARY) {
            grips.addAll(createGrips());
            grips.forEach(getLayer(LayerConstants.HANDLE_LAYER)::add);
        }
    }

    private void removeGrips() {
        grips.forEach(grip -> grip.getParent().remove(grip));
        grips.clear();
    }
}
