package org.queuewright.editor.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.queuewright.editor.Footer;
import org.queuewright.editor.ModelEditor;

/** Makes the footers that other bundles have registered. */
final class Footers {
    private Footers() {}

    /** The frame has a grid layout of two columns. */
    static List<Footer> create(Composite frame, ModelEditor editor) {
        List<Footer> footers = new ArrayList<>();
        for (IConfigurationElement entry :
                Platform.getExtensionRegistry().getConfigurationElementsFor("org.queuewright.editor.footers")) {
            SafeRunner.run(() -> {
                Footer footer = (Footer) entry.createExecutableExtension("class");
                GridDataFactory.fillDefaults().span(2, 1).hint(1, SWT.DEFAULT).applyTo(footer.create(frame, editor));
                footers.add(footer);
            });
        }
        return footers;
    }
}
