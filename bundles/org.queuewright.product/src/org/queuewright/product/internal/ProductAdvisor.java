package org.queuewright.product.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.navigator.CommonNavigator;
import org.queuewright.ide.internal.ModelFiles;
import org.queuewright.ide.internal.ModellingPerspective;
import org.queuewright.ide.internal.examples.Example;
import org.queuewright.ide.internal.examples.WelcomePage;

/** What happens when the workbench starts and ends. */
final class ProductAdvisor extends WorkbenchAdvisor {
    /** The explorer and the Problems view expect the application to declare these. */
    private static final Map<String, String> SHARED_IMAGES = Map.of(
            IDE.SharedImages.IMG_OBJ_PROJECT,
            "obj16/prj_obj.png",
            IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED,
            "obj16/cprj_obj.png",
            IDE.SharedImages.IMG_OPEN_MARKER,
            "elcl16/gotoobj_tsk.png",
            "IMG_OBJS_ERROR_PATH",
            "obj16/error_tsk.png",
            "IMG_OBJS_WARNING_PATH",
            "obj16/warn_tsk.png",
            "IMG_OBJS_INFO_PATH",
            "obj16/info_tsk.png",
            "IMG_ETOOL_PROBLEM_CATEGORY",
            "etool16/problem_category.png",
            "IMG_ETOOL_PROBLEMS_VIEW",
            "eview16/problems_view.png",
            "IMG_ETOOL_PROBLEMS_VIEW_ERROR",
            "eview16/problems_view_error.png",
            "IMG_ETOOL_PROBLEMS_VIEW_WARNING",
            "eview16/problems_view_warning.png");

    private final List<Path> files;
    private final OpenRequests requests;

    ProductAdvisor(List<Path> files, OpenRequests requests) {
        this.files = files;
        this.requests = requests;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        SHARED_IMAGES.forEach(
                (name, path) -> ResourceLocator.imageDescriptorFromBundle("org.eclipse.ui.ide", "icons/full/" + path)
                        .ifPresent(image -> configurer.declareImage(name, image, true)));
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return ModellingPerspective.ID;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ModelFiles.root();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        IWorkbench workbench = getWorkbenchConfigurer().getWorkbench();
        IWorkbenchPage page = window().getActivePage();
        if (ModelFiles.root().getProjects().length == 0) {
            installExamples();
        }
        expandProjects(page);
        files.forEach(file -> ModelFiles.open(page, file));
        if (page.getEditorReferences().length == 0) {
            WelcomePage.open(page);
        }
        // A restored window may start in a view, which leaves the outline and the forms blank.
        workbench.getDisplay().asyncExec(() -> page.activate(page.getActiveEditor()));
        requests.receive(workbench.getDisplay(), this::comeForward);
    }

    @Override
    public void postShutdown() {
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            ILog.of(ProductAdvisor.class).log(e.getStatus());
        }
    }

    private IWorkbenchWindow window() {
        return getWorkbenchConfigurer().getWorkbench().getWorkbenchWindows()[0];
    }

    private void comeForward(List<Path> requested) {
        window().getShell().setMinimized(false);
        window().getShell().forceActive();
        requested.forEach(file -> ModelFiles.open(window().getActivePage(), file));
    }

    private static void installExamples() {
        try {
            for (Example example : Example.all()) {
                example.install();
            }
        } catch (CoreException e) {
            ModelFiles.report(e);
        }
    }

    private static void expandProjects(IWorkbenchPage page) {
        if (page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof CommonNavigator explorer) {
            explorer.getCommonViewer().refresh();
            for (IProject project : ModelFiles.root().getProjects()) {
                explorer.getCommonViewer().expandToLevel(project, 1);
            }
        }
    }
}
