package org.queuewright.editor.internal.parts;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.queuewright.diagram.Lettering;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.diagram.Wiring;
import org.queuewright.editor.internal.figures.GraphicsPen;
import org.queuewright.editor.internal.tools.Marquee;
import org.queuewright.model.Elements;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Node;

/** The sheet. Its children are the nodes and then the links, whose routes come from the diagram and need no anchors. */
final class NetworkPart extends AbstractGraphicalEditPart {
    private static final int MARGIN = 24;
    private static final String HINT = "Drag a node here from the palette, then drag its arrow to add the next.";

    private final NetworkViewer viewer;

    NetworkPart(NetworkViewer viewer) {
        this.viewer = viewer;
        setModel(viewer.scene().network());
    }

    @Override
    protected IFigure createFigure() {
        return new FreeformLayer() {
            @Override
            protected void paintFigure(Graphics graphics) {
                if (getChildren().isEmpty()) {
                    GraphicsPen.paint(
                            graphics,
                            viewer.zoom(),
                            pen -> pen.text(
                                    HINT,
                                    viewer.view().centre(),
                                    Lettering.SYMBOL,
                                    viewer.theme().colour(Ink.DETAIL)));
                }
            }

            @Override
            public Rectangle getFreeformExtent() {
                Rectangle extent = super.getFreeformExtent();
                return extent.isEmpty() ? extent : extent.getCopy().resize(MARGIN, MARGIN);
            }
        };
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.LAYOUT_ROLE, new CreationPolicy(viewer));
    }

    @Override
    protected List<Element> getModelChildren() {
        Wiring wiring = viewer.scene().diagram().wiring();
        List<Element> elements = new ArrayList<>(wiring.nodes());
        elements.addAll(Elements.children(viewer.scene().network(), Link.class));
        return elements;
    }

    @Override
    protected EditPart createChild(Object model) {
        return model instanceof Node node ? new NodePart(viewer, node) : new LinkPart(viewer, (Link) model);
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new Marquee(viewer);
    }

    @Override
    public void performRequest(Request request) {
        if (REQ_OPEN.equals(request.getType())) {
            viewer.showProperties();
        }
    }

    /** Removes parts first, since GEF would move every later child to close each gap. */
    void followModel() {
        boolean wasEmpty = getChildren().isEmpty();
        for (Object child : getChildren().toArray()) {
            if (child instanceof ElementPart part && part.element().eContainer() == null) {
                removeChild(part);
            }
        }
        refreshChildren();
        if (wasEmpty != getChildren().isEmpty()) {
            getFigure().repaint();
        }
    }

    void followScene() {
        for (Object child : getChildren()) {
            ((ElementPart) child).refreshVisuals();
        }
    }
}
