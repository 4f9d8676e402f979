package org.queuewright.ide.internal.launch;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.queuewright.editor.ModelEditor;
import org.queuewright.ide.internal.ModelFiles;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.model.InvalidModelException;
import org.queuewright.model.ModelFile;
import org.queuewright.study.InvalidOptionException;
import org.queuewright.study.Options;

/** Run, Solve, Verify and Optimize, at once or by way of the dialog of options. */
public final class RunHandler extends AbstractHandler implements IExecutableExtension {
    private Run.Kind kind;
    private boolean asks;

    /** The extension names a kind of run, or {@code OPTIONS}. */
    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        boolean options = "OPTIONS".equals(data);
        kind = options ? Run.Kind.RUN : Run.Kind.valueOf((String) data);
        asks = options || kind == Run.Kind.OPTIMIZE;
    }

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        List<Path> selected = selectedPaths(HandlerUtil.getCurrentStructuredSelection(event));
        if (kind == Run.Kind.VERIFY && !selected.isEmpty()) {
            Launcher.start(page, new Request(kind, selected, Options.defaults(), Optional.empty()));
        } else {
            launch(page, kind, asks);
        }
        return null;
    }

    /** Studies the model of the active editor. */
    static void launch(IWorkbenchPage page, Run.Kind kind, boolean asks) {
        Shell shell = page.getWorkbenchWindow().getShell();
        Optional<ModelEditor> editor = OpenModels.of(page.getActiveEditor());
        if (editor.isEmpty()) {
            MessageDialog.openInformation(
                    shell,
                    kind.verb(),
                    "Open a model on the canvas first. If it shows as text, mend its error and save it.");
            return;
        }
        try {
            ModelFile model = editor.get().model();
            Answers answers = Answers.of(model);
            Optional<Request> request = asks
                    ? OptionsDialog.ask(shell, model, answers, kind == Run.Kind.OPTIMIZE)
                    : Optional.of(Request.of(
                            kind,
                            model.path(),
                            Answers.optionsFor(answers.experiment()).build()));
            request.ifPresent(asked -> Launcher.start(page, asked));
        } catch (InvalidModelException | InvalidOptionException e) {
            Launcher.refuse(shell, kind, editor.get().file(), e);
        }
    }

    private static List<Path> selectedPaths(IStructuredSelection selection) {
        return Arrays.stream(selection.toArray())
                .filter(IResource.class::isInstance)
                .map(IResource.class::cast)
                .filter(resource ->
                        resource instanceof IContainer || resource.getName().endsWith(ModelFiles.EXTENSION))
                .map(IResource::getLocation)
                .filter(Objects::nonNull)
                .map(IPath::toPath)
                .toList();
    }
}
