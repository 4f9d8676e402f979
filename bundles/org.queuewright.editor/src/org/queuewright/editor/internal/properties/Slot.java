package org.queuewright.editor.internal.properties;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.queuewright.editor.internal.commands.Edit;
import org.queuewright.editor.internal.commands.Edits;
import org.queuewright.model.Elements;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.QnetPackage.Literals;
import org.queuewright.model.qnet.Station;

/** One attribute of one element. A station stands in for its queue, which may not be in the file yet. */
record Slot(Element owner, Field field) {
    /** None for a null parent. */
    static List<Element> children(Element parent, EClass kind) {
        return parent == null
                ? List.of()
                : Elements.children(parent, Element.class).stream()
                        .filter(kind::isInstance)
                        .toList();
    }

    /** Null for a queue that is left out. */
    Element element() {
        return field.ofQueue()
                ? children(owner, Literals.QUEUE).stream().findFirst().orElse(null)
                : owner;
    }

    /** On one line, without the indentation of a wrapped attribute; empty if absent. */
    String text() {
        return element() != null && element().eGet(field.feature()) instanceof String text
                ? text.replaceAll("\\s{2,}|[\\t\\r\\n]", " ").strip()
                : "";
    }

    Edit edit(String text) {
        String value = text.isBlank() ? null : text.strip();
        return field.ofQueue()
                ? Edits.setQueue((Station) owner, field.feature(), value)
                : Edits.set(owner, field.feature(), value);
    }
}
