package org.queuewright.model;

import java.util.Collection;
import org.queuewright.model.internal.syntax.Names;

/** Help with a misspelt name, worded as for those in a model. */
public final class Suggestions {
    private Suggestions() {}

    /** The end of a message about an unknown name: the nearest known one, or else all of them if they are few. */
    public static String hint(String unknown, Collection<String> known) {
        return Names.hint(unknown, known);
    }
}
