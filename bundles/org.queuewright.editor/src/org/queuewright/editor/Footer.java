package org.queuewright.editor;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/**
 * A strip below the canvas, which another bundle adds to every editor by the extension point
 * {@code org.queuewright.editor.footers}. The editor part adapts to the footer's class.
 */
public interface Footer {
    /** Called once. The footer's life ends when its control is disposed. */
    Control create(Composite parent, ModelEditor editor);
}
