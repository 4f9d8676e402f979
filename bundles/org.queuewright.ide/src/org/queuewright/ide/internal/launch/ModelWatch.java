package org.queuewright.ide.internal.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.queuewright.editor.ModelEditor;
import org.queuewright.ide.internal.runs.Content;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.ide.internal.runs.Runs;
import org.queuewright.ide.internal.widgets.Widgets;
import org.queuewright.model.InvalidModelException;
import org.queuewright.study.ModelLoader;

/** Tells the store of runs what their models say now: in the editor if one is open, and else on disk. */
final class ModelWatch implements IPartListener2 {
    private static final ModelWatch SHARED = new ModelWatch();

    private final Map<ModelEditor, Runnable> editors = new HashMap<>();
    private final Map<Path, FileTime> read = new HashMap<>();
    private final Set<IWorkbenchWindow> windows = new HashSet<>();
    private final Display display = Display.getCurrent();

    private ModelWatch() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(event -> soon(), IResourceChangeEvent.POST_CHANGE);
    }

    static ModelWatch shared() {
        return SHARED;
    }

    void follow(IWorkbenchWindow window) {
        if (windows.add(window)) {
            window.getPartService().addPartListener(this);
            // Files outside the workspace change unannounced, while another program has the focus.
            window.getShell().addListener(SWT.Activate, event -> soon());
            window.getShell().addListener(SWT.Dispose, event -> windows.remove(window));
        }
    }

    @Override
    public void partOpened(IWorkbenchPartReference part) {
        soon();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        soon();
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        soon();
    }

    void refresh() {
        Set<Path> files = Runs.shared().all().stream()
                .flatMap(run -> Stream.concat(
                        Stream.of(run.target()), run.parts().stream().map(Run.Part::file)))
                .filter(file -> !Files.isDirectory(file))
                .collect(Collectors.toCollection(HashSet::new));
        editors.forEach(ModelEditor::removeChangeListener);
        editors.clear();
        for (ModelEditor editor : OpenModels.all()) {
            if (files.remove(editor.file())) {
                editors.put(editor, () -> tell(editor));
                editor.addChangeListener(editors.get(editor));
                tell(editor);
            }
        }
        read.keySet().retainAll(files);
        files.forEach(this::tell);
    }

    private void soon() {
        Widgets.later(display, this::refresh);
    }

    private static void tell(ModelEditor editor) {
        if (editor.file() != null && editor.network() != null) {
            Runs.shared().modelIs(editor.file(), Content.of(editor.network()));
        }
    }

    private void tell(Path file) {
        try {
            FileTime modified = Files.getLastModifiedTime(file);
            if (!modified.equals(read.put(file, modified))) {
                Runs.shared().modelIs(file, Content.of(ModelLoader.load(file).network()));
            }
        } catch (IOException e) {
            read.remove(file);
            Runs.shared().modelIs(file, Content.NONE);
        } catch (InvalidModelException e) {
            Runs.shared().modelIs(file, Content.NONE);
        }
    }
}
