package org.queuewright.model.internal.xml;

/**
 * The text between two tags, cut so that deleting an element deletes just its own lines.
 *
 * @param remark comments that end the line of the tag before; they go where that tag goes
 * @param body comments on lines of their own, blank lines and unknown content; they stay
 * @param indent the line break and indentation of the tag after
 */
record Gap(String remark, String body, String indent) {

    static Gap of(String text) {
        int remarkEnd = 0;
        while (remarkEnd < text.length()) {
            if (text.startsWith("<!--", remarkEnd)) {
                remarkEnd = text.indexOf("-->", remarkEnd + 4) + 3;
            } else if (isBlank(text.charAt(remarkEnd))) {
                remarkEnd++;
            } else {
                break;
            }
        }
        if (remarkEnd == text.length() || !Tag.isSpace(text.charAt(remarkEnd))) {
            remarkEnd = 0;
        }
        int indentStart = text.length();
        while (indentStart > remarkEnd && isBlank(text.charAt(indentStart - 1))) {
            indentStart--;
        }
        if (text.startsWith("\n", indentStart - 1)) {
            indentStart--;
        }
        if (text.startsWith("\r", indentStart - 1) && !text.startsWith("\r", indentStart)) {
            indentStart--;
        }
        return new Gap(
                text.substring(0, remarkEnd), text.substring(remarkEnd, indentStart), text.substring(indentStart));
    }

    static boolean breaksLine(String indent) {
        return indent.startsWith("\n") || indent.startsWith("\r");
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }
}
