package org.queuewright.editor.internal.properties;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.widgets.Composite;

/**
 * Picks one of the subject's children of a kind, for other parts to show.
 *
 * @param empty what to say while there are none
 * @param managed whether children can be added, removed and reordered here
 */
record Chooser(EClass kind, String label, String empty, boolean managed, List<Part> parts) implements Part {
    @Override
    public Stream<String> keys(EClass subject) {
        return parts.stream().flatMap(part -> part.keys(kind));
    }

    @Override
    public View create(Composite grid, FormContext context) {
        return new ChooserView(grid, this, context);
    }
}
