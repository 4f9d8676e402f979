package org.queuewright.editor.internal.properties;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.widgets.Composite;

/** The description of a piece of a form. */
sealed interface Part permits Field, Rows, Chooser, Essentials {
    /** Adds the controls to a grid in which labels and fields take turns. */
    View create(Composite grid, FormContext context);

    /** The attributes that it edits when it shows this kind of element, as in {@code server.count}. */
    Stream<String> keys(EClass subject);
}
