package org.queuewright.editor.internal.properties;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.widgets.Composite;

/**
 * Picks one of the subject's children of a kind, for other parts to show.
 *
 * @param empty what to say while there are none
 */
record Chooser(EClass kind, String label, String empty, List<Part> parts) implements Part {
    @Override
    public View create(Composite grid, FormContext context) {
        return new ChooserView(grid, this, context);
    }
}
