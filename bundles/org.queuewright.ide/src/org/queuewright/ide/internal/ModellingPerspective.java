package org.queuewright.ide.internal;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.queuewright.ide.internal.plots.PlotsView;
import org.queuewright.ide.internal.results.ResultsView;

/** Explorer and outline on the left; properties, problems and results below the editor, and plots beside it. */
public final class ModellingPerspective implements IPerspectiveFactory {
    public static final String ID = "org.queuewright.ide.perspective";

    private static final String PROBLEMS = "org.queuewright.editor.problems";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("files", IPageLayout.LEFT, 0.21f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.48f, "files").addView(IPageLayout.ID_OUTLINE);
        IFolderLayout details = layout.createFolder("details", IPageLayout.BOTTOM, 0.62f, editors);
        details.addView(IPageLayout.ID_PROP_SHEET);
        details.addView(PROBLEMS);
        details.addView(ResultsView.ID);
        layout.addPlaceholder(PlotsView.ID, IPageLayout.RIGHT, 0.55f, editors);

        List.of(
                        IPageLayout.ID_PROJECT_EXPLORER,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROP_SHEET,
                        PROBLEMS,
                        ResultsView.ID,
                        PlotsView.ID)
                .forEach(layout::addShowViewShortcut);
        layout.addNewWizardShortcut("org.queuewright.ide.newModel");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    }
}
