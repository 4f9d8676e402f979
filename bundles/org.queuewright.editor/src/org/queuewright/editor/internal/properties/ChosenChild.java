package org.queuewright.editor.internal.properties;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EClass;
import org.queuewright.model.qnet.Element;

/** Remembers on a parent which of its children the forms show, so that the choice holds from one tab to the next. */
final class ChosenChild extends AdapterImpl {
    private final Map<EClass, Element> byKind = new HashMap<>();

    private ChosenChild() {}

    static void choose(Element subject, Element child) {
        on(subject).byKind.put(child.eClass(), child);
    }

    /** The chosen one, or else the first; null if there are none. */
    static Element among(Element subject, List<Element> children) {
        if (children.isEmpty()) {
            return null;
        }
        Element chosen = on(subject).byKind.get(children.get(0).eClass());
        return chosen != null && children.contains(chosen) ? chosen : children.get(0);
    }

    private static ChosenChild on(Element subject) {
        for (var adapter : subject.eAdapters()) {
            if (adapter instanceof ChosenChild memory) {
                return memory;
            }
        }
        ChosenChild memory = new ChosenChild();
        subject.eAdapters().add(memory);
        return memory;
    }
}
