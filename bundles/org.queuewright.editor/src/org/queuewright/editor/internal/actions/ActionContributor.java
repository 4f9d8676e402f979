package org.queuewright.editor.internal.actions;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Points the Edit menu at the active editor. */
public final class ActionContributor extends EditorActionBarContributor {
    @Override
    public void setActiveEditor(IEditorPart editor) {
        EditorActions actions = editor == null ? null : editor.getAdapter(EditorActions.class);
        if (actions != null) {
            actions.install(getActionBars());
        }
    }
}
