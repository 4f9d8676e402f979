package org.queuewright.editor.internal.parts;

import java.util.List;
import org.eclipse.gef.commands.Command;
import org.queuewright.editor.internal.commands.Edit;
import org.queuewright.model.qnet.Element;

/** An edit that relies on the places shown, and so writes them into the file first. */
final class DrawingEdit extends Command {
    private final NetworkViewer viewer;
    private final Edit edit;
    private Edit pin;

    DrawingEdit(NetworkViewer viewer, Edit edit) {
        super(edit.getLabel());
        this.viewer = viewer;
        this.edit = edit;
    }

    @Override
    public boolean canExecute() {
        return edit.canExecute() && viewer.isPlaced();
    }

    @Override
    public void execute() {
        pin = viewer.scene().pin();
        pin.execute();
        edit.execute();
    }

    @Override
    public void undo() {
        edit.undo();
        pin.undo();
    }

    @Override
    public void redo() {
        pin.redo();
        edit.redo();
    }

    List<Element> created() {
        return edit.created();
    }
}
