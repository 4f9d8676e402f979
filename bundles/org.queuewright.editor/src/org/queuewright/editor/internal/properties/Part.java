package org.queuewright.editor.internal.properties;

import org.eclipse.swt.widgets.Composite;

/** The description of a piece of a form. */
sealed interface Part permits Field, Rows, Chooser {
    /** Adds the controls to a grid in which labels and fields take turns. */
    View create(Composite grid, FormContext context);
}
