package org.queuewright.ide.internal.launch;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.queuewright.editor.ModelEditor;

/** Finds the editors of models. */
public final class OpenModels {
    private OpenModels() {}

    /** Empty unless the part is an editor with a local file on its canvas. */
    public static Optional<ModelEditor> of(IWorkbenchPart part) {
        return Optional.ofNullable(Adapters.adapt(part, ModelEditor.class))
                .filter(editor -> editor.file() != null && editor.network() != null);
    }

    public static Optional<ModelEditor> of(Path file) {
        return all().stream().filter(editor -> editor.file().equals(file)).findFirst();
    }

    /** Without those that have not been shown since the workbench started, and so have no edits. */
    static List<ModelEditor> all() {
        return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Arrays.stream(window.getPages()))
                .flatMap(page -> Arrays.stream(page.getEditorReferences()))
                .flatMap(reference -> of(reference.getEditor(false)).stream())
                .toList();
    }
}
