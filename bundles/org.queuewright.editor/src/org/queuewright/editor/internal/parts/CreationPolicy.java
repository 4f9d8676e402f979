package org.queuewright.editor.internal.parts;

import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.GraphicalEditPolicy;
import org.eclipse.gef.requests.CreateRequest;
import org.queuewright.diagram.Symbol;
import org.queuewright.editor.internal.commands.Edits;
import org.queuewright.editor.internal.tools.Snap;

/** Adds the node that was picked or dragged from the palette, and shows where it would land. */
final class CreationPolicy extends GraphicalEditPolicy {
    private final NetworkViewer viewer;

    CreationPolicy(NetworkViewer viewer) {
        this.viewer = viewer;
    }

    @Override
    public EditPart getTargetEditPart(Request request) {
        return request instanceof CreateRequest ? viewer.getContents() : null;
    }

    @Override
    public Command getCommand(Request request) {
        return request instanceof CreateRequest create
                ? viewer.drawing(Edits.addNode(
                        viewer.scene().network(),
                        (EClass) create.getNewObjectType(),
                        snap(create).point()))
                : null;
    }

    @Override
    public void showTargetFeedback(Request request) {
        if (request instanceof CreateRequest create) {
            Snap snap = snap(create);
            Symbol symbol = Symbol.of((EClass) create.getNewObjectType());
            viewer.showFeedback(pen -> {
                snap.paint(pen, viewer.theme());
                symbol.paint(pen, viewer.theme(), snap.point());
            });
        }
    }

    @Override
    public void eraseTargetFeedback(Request request) {
        if (request instanceof CreateRequest) {
            viewer.eraseFeedback();
        }
    }

    private Snap snap(CreateRequest request) {
        return Snap.of(viewer, viewer.toDiagram(request.getLocation().x, request.getLocation().y), null, Set.of());
    }
}
