package org.queuewright.editor.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.queuewright.model.Drawing;
import org.queuewright.model.Elements;
import org.queuewright.model.References.Reference;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.NamedElement;
import org.queuewright.model.qnet.Node;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** Changes a model, and remembers each step with its inverse. */
final class Changes {
    private final List<Step> steps = new ArrayList<>();
    private final List<Element> added = new ArrayList<>();

    private record Step(Runnable forward, Runnable back) {}

    void set(Element element, EAttribute feature, String value) {
        Object old = element.eGet(feature);
        if (!Objects.equals(old, value)) {
            take(() -> element.eSet(feature, value), () -> element.eSet(feature, old));
        }
    }

    void add(Element parent, Element child) {
        take(() -> Elements.add(parent, child), () -> Elements.childList(parent).remove(child));
        added.add(child);
    }

    /** Does nothing to an element that has no parent, as when an earlier edit has removed it. */
    void remove(Element child) {
        if (child.eContainer() instanceof Element parent) {
            List<Element> siblings = Elements.childList(parent);
            int index = siblings.indexOf(child);
            take(() -> siblings.remove(index), () -> siblings.add(index, child));
        }
    }

    void reorder(Element child, Element sibling) {
        var siblings = Elements.childList((Element) child.eContainer());
        int from = siblings.indexOf(child);
        int to = siblings.indexOf(sibling);
        take(() -> siblings.move(to, from), () -> siblings.move(from, to));
    }

    void place(Node node, Drawing.Point point) {
        if (!Drawing.position(node).equals(Optional.of(point))) {
            set(node, Literals.NODE__X, Integer.toString(point.x()));
            set(node, Literals.NODE__Y, Integer.toString(point.y()));
        }
    }

    /** Renames the targets of these references, which must be in the order of their text. */
    void rewrite(List<Reference> references, Map<NamedElement, String> names) {
        // Backwards, so that a replacement leaves the offsets before it true.
        for (int i = references.size() - 1; i >= 0; i--) {
            Reference reference = references.get(i);
            String name = names.get(reference.target());
            if (name != null) {
                String text = (String) reference.element().eGet(reference.feature());
                set(
                        reference.element(),
                        reference.feature(),
                        text.substring(0, reference.start()) + name + text.substring(reference.end()));
            }
        }
    }

    List<Element> added() {
        return List.copyOf(added);
    }

    void undo() {
        for (int i = steps.size() - 1; i >= 0; i--) {
            steps.get(i).back().run();
        }
    }

    void redo() {
        steps.forEach(step -> step.forward().run());
    }

    private void take(Runnable forward, Runnable back) {
        forward.run();
        steps.add(new Step(forward, back));
    }
}
