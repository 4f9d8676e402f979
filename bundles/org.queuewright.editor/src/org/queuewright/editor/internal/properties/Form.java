package org.queuewright.editor.internal.properties;

import java.util.List;

/** A tab of the Properties view. */
record Form(String id, String label, List<Part> parts) {
    Form(String id, String label, Part... parts) {
        this(id, label, List.of(parts));
    }
}
