package org.queuewright.editor.internal.properties;

import org.queuewright.model.qnet.Element;

/** Controls that show something about an element. */
@FunctionalInterface
interface View {
    /** Called again after every edit and validation. The subject is null when there is nothing to show. */
    void show(Element subject);
}
