package org.queuewright.model.internal.xml;

import java.util.List;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.queuewright.model.qnet.Element;

/** The text that an element was read from. It stays with the element through removal and re-insertion. */
final class Origin extends AdapterImpl {
    private final SourceText source;
    private final Tag tag;
    private final List<Child> children;
    private final int endTagStart;
    private final int end;

    /** A child as it was read, and the offsets of its text. */
    record Child(Element element, int start, int end) {}

    Origin(SourceText source, Tag tag, List<Child> children, int endTagStart, int end) {
        this.source = source;
        this.tag = tag;
        this.children = List.copyOf(children);
        this.endTagStart = endTagStart;
        this.end = end;
    }

    /** Null for an element that was not read from a file. */
    static Origin of(Element element) {
        for (Adapter adapter : element.eAdapters()) {
            if (adapter instanceof Origin origin) {
                return origin;
            }
        }
        return null;
    }

    SourceText source() {
        return source;
    }

    Tag tag() {
        return tag;
    }

    List<Child> children() {
        return children;
    }

    int endTagStart() {
        return endTagStart;
    }

    int end() {
        return end;
    }

    String text(int from, int to) {
        return source.text().substring(from, to);
    }

    /** What lies before the child of this index; one past the last gives what lies before the end tag. */
    Gap gap(int index) {
        int from = index == 0 ? tag.end() : children.get(index - 1).end();
        return Gap.of(text(
                from,
                index == children.size() ? endTagStart : children.get(index).start()));
    }
}
