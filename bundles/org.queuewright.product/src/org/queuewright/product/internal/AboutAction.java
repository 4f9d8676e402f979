package org.queuewright.product.internal;

import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IWorkbenchWindow;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Shows the version, and where the workbench keeps its files. */
final class AboutAction extends Action {
    private final IWorkbenchWindow window;

    AboutAction(IWorkbenchWindow window) {
        super("&About Queuewright");
        this.window = window;
    }

    @Override
    public void run() {
        Version version = FrameworkUtil.getBundle(AboutAction.class).getVersion();
        String text = """
                Queuewright %s

                A workbench for queueing networks. Wherever theory knows the answer, the simulation is checked against it.

                Built on Eclipse, EMF, GEF and ELK. Running on Java %s.
                Workspace: %s""".formatted(
                        new Version(version.getMajor(), version.getMinor(), version.getMicro()),
                        System.getProperty("java.version"),
                        Platform.getLocation().toOSString());
        Image icon = ResourceLocator.imageDescriptorFromBundle(AboutAction.class, "icons/queuewright-64.png")
                .orElseThrow()
                .createImage();
        try {
            new MessageDialog(window.getShell(), "About Queuewright", null, text, MessageDialog.NONE, 0, "Close") {
                @Override
                public Image getImage() {
                    return icon;
                }
            }.open();
        } finally {
            icon.dispose();
        }
    }
}
