package org.queuewright.ide.internal.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.queuewright.editor.ModelEditor;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.ide.internal.widgets.Widgets;
import org.queuewright.model.InvalidModelException;

/** The experiments of the active model. Choosing one runs it, and makes it the one that the keys take. */
public final class ExperimentMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        List<IAction> actions = new ArrayList<>();
        String absence = "The model has no experiments";
        try {
            OpenModels.of(page.getActiveEditor()).map(ModelEditor::model).ifPresent(model -> {
                Answers answers = Answers.of(model);
                for (Optional<String> name : Answers.experiments(model)) {
                    actions.add(choice(page, answers, name));
                }
            });
        } catch (InvalidModelException e) {
            absence = "The model has errors";
        }
        if (actions.size() <= 1) {
            actions.clear();
            actions.add(Widgets.action(absence, () -> {}));
            actions.get(0).setEnabled(false);
        }
        return actions.stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
    }

    private static IAction choice(IWorkbenchPage page, Answers answers, Optional<String> name) {
        String label = Answers.label(name).replace("&", "&&");
        // JFace takes what follows the last @ for a key.
        IAction action = new Action(label.contains("@") ? label + "@" : label, IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                answers.choose(name);
                RunHandler.launch(page, Run.Kind.RUN, false);
            }
        };
        action.setChecked(name.equals(answers.experiment()));
        return action;
    }
}
