package org.queuewright.ide.internal;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Explorer and outline on the left; properties and problems below the editor, which brings its own palette. */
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

        List.of(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.ID_OUTLINE, IPageLayout.ID_PROP_SHEET, PROBLEMS)
                .forEach(layout::addShowViewShortcut);
        layout.addNewWizardShortcut("org.queuewright.ide.newModel");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    }
}
