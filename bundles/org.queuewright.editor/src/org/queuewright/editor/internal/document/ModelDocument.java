package org.queuewright.editor.internal.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.gef.commands.CommandStackEventListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IGotoMarker;
import org.queuewright.editor.internal.properties.PendingInput;
import org.queuewright.model.InvalidModelException;
import org.queuewright.model.Problem;
import org.queuewright.model.qnet.Network;

/**
 * The model in an editor, and its file. Call it on the UI thread only.
 *
 * <p>The file is written only by a save, and a version of it that the editor has not read is replaced only with the
 * user's consent. A file that cannot be drawn is handed to the text editor.
 */
public final class ModelDocument implements IGotoMarker {
    /** What the document asks of its editor. */
    public interface Host {
        /** The file was read again, and the command stack is empty. */
        void networkReplaced();

        /** The model was saved under another name, or its file was moved. */
        void inputChanged(IEditorInput input);

        void dirtyChanged();

        /** Shows the element of a problem, which is never null here. */
        void reveal(Problem problem);
    }

    private final IEditorPart editor;
    private final CommandStack commands;
    private final Host host;
    private final FileDialogs dialogs;
    private final LiveValidation validation;
    private final ProblemMarkers markers;
    private final FileWatch watch;
    private final ListenerList<Runnable> problemListeners = new ListenerList<>();
    private final CommandStackEventListener commandListener;

    private ModelStore store;
    private Content content = Content.empty();
    private List<Problem> problems = List.of();
    /** The file is gone, or the user chose to keep this model over a newer file. */
    private boolean differsFromFile;
    /** The editor is about to give way to the text editor. */
    private boolean undrawable;

    /** The editor must have its site and input. */
    public ModelDocument(IEditorPart editor, CommandStack commands, Host host) {
        this.editor = editor;
        this.commands = commands;
        this.host = host;
        store = new ModelStore(editor.getEditorInput());
        dialogs = new FileDialogs(editor.getSite());
        validation = new LiveValidation(Display.getCurrent(), this::validated);
        markers = new ProblemMarkers(editor, host::reveal);
        watch = new FileWatch(editor, this::checkFile, this::moveTo, this::closeUnlessEdited);
        commandListener = event -> host.dirtyChanged();
        commands.addCommandStackEventListener(commandListener);
        load();
    }

    public Network network() {
        return content.network();
    }

    /** Null when the input is not a local file. */
    public Path file() {
        return store.file();
    }

    /** Where the names of data files start from. */
    public Path folder() {
        return file() == null ? Path.of("").toAbsolutePath() : file().getParent();
    }

    public boolean isDirty() {
        return !undrawable && (differsFromFile || commands.isDirty());
    }

    /** Those of the latest validation, which follows each edit after a short pause. */
    public List<Problem> problems() {
        return problems;
    }

    public void addProblemListener(Runnable listener) {
        problemListeners.add(listener);
    }

    public void removeProblemListener(Runnable listener) {
        problemListeners.remove(listener);
    }

    /** Tells whether the model is now saved. If not, the user has been told why, or has declined. */
    public boolean save() {
        if (undrawable) {
            return false;
        }
        if (file() == null) {
            return saveAs();
        }
        return (!store.holdsUnreadVersion() || dialogs.confirmOverwrite(store.name())) && write(store);
    }

    public boolean saveAs() {
        Optional<IEditorInput> target = undrawable ? Optional.empty() : dialogs.chooseTarget(folder(), store.name());
        return target.isPresent() && saveAs(target.get());
    }

    /** Saves to a local file, which the editor then shows. */
    public boolean saveAs(IEditorInput input) {
        ModelStore target = new ModelStore(input);
        if (undrawable || !write(target)) {
            return false;
        }
        show(target);
        return true;
    }

    @Override
    public void gotoMarker(IMarker marker) {
        markers.reveal(marker);
    }

    public void dispose() {
        commands.removeCommandStackEventListener(commandListener);
        watch.dispose();
        validation.dispose();
        markers.dispose();
    }

    private boolean load() {
        try {
            content = Content.read(store);
        } catch (InvalidModelException e) {
            undrawable = true;
            TextFallback.replace(editor, e.problems());
            return false;
        }
        problems = List.of();
        validation.follow(network(), file());
        return true;
    }

    private boolean write(ModelStore target) {
        try {
            target.write(content);
        } catch (IOException e) {
            dialogs.reportFailedSave(target.name(), e);
            return false;
        }
        differsFromFile = false;
        commands.markSaveLocation();
        host.dirtyChanged();
        return true;
    }

    private boolean hasEdits() {
        return commands.isDirty() || editor.getAdapter(PendingInput.class).isPending();
    }

    private void closeUnlessEdited() {
        if (!hasEdits()) {
            editor.getSite().getPage().closeEditor(editor, false);
        }
    }

    private void moveTo(IEditorInput input) {
        show(store.movedTo(input));
    }

    private void show(ModelStore target) {
        store = target;
        host.inputChanged(target.input());
        validation.follow(network(), file());
    }

    private void checkFile() {
        // The question about unsaved edits waits until the user can see them.
        if (undrawable || isDirty() && !editor.getSite().getPage().isPartVisible(editor)) {
            return;
        }
        ModelStore.Change change = store.poll();
        if (change == ModelStore.Change.NONE) {
            return;
        }
        boolean edited = hasEdits() || differsFromFile && change == ModelStore.Change.REWRITTEN;
        if (change == ModelStore.Change.DELETED || edited && !dialogs.confirmReload(store.name())) {
            differsFromFile = true;
        } else if (load()) {
            differsFromFile = false;
            commands.flush();
            host.networkReplaced();
        }
        host.dirtyChanged();
    }

    private void validated(List<Problem> found) {
        problems = DrawingWords.of(found, network());
        markers.show(problems);
        problemListeners.forEach(Runnable::run);
    }
}
