package org.queuewright.editor.internal.properties;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;

/** A tab of the Properties view. */
record Form(String id, String label, List<Part> parts) {
    Form(String id, String label, Part... parts) {
        this(id, label, List.of(parts));
    }

    Stream<String> keys(EClass subject) {
        return parts.stream().flatMap(part -> part.keys(subject));
    }
}
