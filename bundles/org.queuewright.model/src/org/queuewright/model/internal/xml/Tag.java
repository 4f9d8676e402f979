package org.queuewright.model.internal.xml;

import java.util.ArrayList;
import java.util.List;

/**
 * A start tag in well-formed XML, as offsets into the text.
 *
 * @param tailStart where the attributes end, before any space and the closing {@code >} or {@code />}
 */
record Tag(String name, int start, List<Attribute> attributes, int tailStart, int end, boolean empty) {

    /**
     * An attribute, from the space before it to its closing quote.
     *
     * @param valueStart just after the opening quote
     */
    record Attribute(String name, String value, int start, int nameStart, int valueStart, int end) {}

    static Tag read(String text, int start) {
        int nameEnd = nameEnd(text, start + 1);
        List<Attribute> attributes = new ArrayList<>();
        int position = nameEnd;
        int next = skipSpace(text, position);
        while (text.charAt(next) != '>' && text.charAt(next) != '/') {
            int quote = skipSpace(text, text.indexOf('=', next) + 1);
            int close = text.indexOf(text.charAt(quote), quote + 1);
            String name = text.substring(next, nameEnd(text, next)).intern();
            String value = Escapes.read(text.substring(quote + 1, close));
            attributes.add(new Attribute(name, value, position, next, quote + 1, close + 1));
            position = close + 1;
            next = skipSpace(text, position);
        }
        boolean empty = text.charAt(next) == '/';
        String name = text.substring(start + 1, nameEnd).intern();
        return new Tag(name, start, List.copyOf(attributes), position, next + (empty ? 2 : 1), empty);
    }

    /** The attribute of this name, or null. */
    Attribute attribute(String attributeName) {
        for (Attribute attribute : attributes) {
            if (attribute.name().equals(attributeName)) {
                return attribute;
            }
        }
        return null;
    }

    /** The namespace prefix with its colon, or "". */
    String prefix() {
        return name.substring(0, name.indexOf(':') + 1);
    }

    static boolean isSpace(char c) {
        return c == ' ' || c == '\t' || c == '\r' || c == '\n';
    }

    static int skipSpace(String text, int start) {
        int position = start;
        while (position < text.length() && isSpace(text.charAt(position))) {
            position++;
        }
        return position;
    }

    private static int nameEnd(String text, int start) {
        int position = start;
        while (!isSpace(text.charAt(position)) && "=/>".indexOf(text.charAt(position)) < 0) {
            position++;
        }
        return position;
    }
}
