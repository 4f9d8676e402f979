package org.queuewright.editor.internal.properties;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.widgets.Composite;
import org.queuewright.model.Elements;
import org.queuewright.model.References;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.Node;
import org.queuewright.model.qnet.QnetPackage.Literals;

/**
 * A table of the subject's children of a kind or, for links, of those that leave the subject.
 *
 * @param empty what to say while there are none
 * @param details fields beside the table, for the selected row
 */
record Rows(EClass kind, String empty, List<Field> columns, List<Field> details) implements Part {
    /** Links are drawn and deleted on the canvas. */
    boolean growable() {
        return kind != Literals.LINK;
    }

    List<Element> of(Element subject) {
        if (subject instanceof Node node && kind == Literals.LINK && node.eContainer() instanceof Network network) {
            String name = References.normal(node.getName());
            return Elements.children(network, Link.class).stream()
                    .filter(link -> References.normal(link.getFrom()).equals(name))
                    .map(Element.class::cast)
                    .toList();
        }
        return Slot.children(subject, kind);
    }

    @Override
    public Stream<String> keys(EClass subject) {
        return Stream.concat(columns.stream(), details.stream()).map(field -> field.key(kind));
    }

    @Override
    public View create(Composite grid, FormContext context) {
        return new RowsView(grid, this, context);
    }
}
