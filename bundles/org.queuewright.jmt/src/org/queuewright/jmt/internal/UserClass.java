package org.queuewright.jmt.internal;

import org.queuewright.model.internal.syntax.Names;

/**
 * A class of JMT.
 *
 * @param priority the largest is served first
 * @param reference for a closed class, where its cycles are counted; null for an open one
 */
record UserClass(Tag tag, String name, int priority, int population, Site reference) {
    boolean closed() {
        return reference != null;
    }

    @Override
    public String toString() {
        return "class " + Names.quote(name);
    }
}
