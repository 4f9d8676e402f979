package org.queuewright.editor.internal.properties;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.widgets.Composite;
import org.queuewright.model.Elements;
import org.queuewright.model.qnet.QnetPackage.Literals;

/**
 * One attribute, as a field or as a column. Its type in the metamodel decides on the control.
 *
 * @param hint what holds when the attribute is absent, or an example; may be empty
 * @param help the tooltip; may be empty
 * @param wide whether it takes a whole row of a form, or a larger share of a table
 * @param ofQueue whether it belongs to the queue of the station that the form shows
 */
record Field(EAttribute feature, String label, String hint, String help, boolean wide, boolean ofQueue)
        implements Part {
    static Field field(EAttribute feature, String label, String hint, String help) {
        return new Field(
                feature,
                label,
                hint,
                help,
                feature.getEType() == Literals.DISTRIBUTION,
                feature.getEContainingClass() == Literals.QUEUE);
    }

    Field widened() {
        return new Field(feature, label, hint, help, true, ofQueue);
    }

    /** Whether the value is picked from a list. */
    boolean chosen() {
        return List.of(Literals.KEYWORD, Literals.NODE_NAME, Literals.CLASS_NAME, Literals.PARAMETER_NAME)
                .contains(feature.getEType());
    }

    Field inQueue() {
        return new Field(feature, label, hint, help, wide, true);
    }

    /** As in {@code server.count}. */
    String key(EClass kind) {
        return Elements.tag(ofQueue() ? Literals.QUEUE : kind) + "." + Elements.name(feature);
    }

    @Override
    public Stream<String> keys(EClass subject) {
        return Stream.of(key(subject));
    }

    @Override
    public View create(Composite grid, FormContext context) {
        return new FieldView(grid, this, context);
    }
}
