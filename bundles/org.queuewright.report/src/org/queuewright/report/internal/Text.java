package org.queuewright.report.internal;

/** Text as a terminal shows it. */
public final class Text {
    /** The columns that output keeps within, where it can. */
    public static final int PAGE_WIDTH = 100;

    // First and last code points of the main blocks that Unicode's East Asian Width calls wide.
    private static final int[] WIDE = {
        0x1100, 0x115F, 0x2E80, 0x303E, 0x3041, 0xA4CF, 0xA960, 0xA97F, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE30, 0xFE6F,
        0xFF00, 0xFF60, 0xFFE0, 0xFFE6, 0x1F300, 0x1F64F, 0x1F680, 0x1F6FF, 0x1F900, 0x1FAFF, 0x20000, 0x3FFFD
    };

    private Text() {}

    /** The columns that a text takes: two for a wide character, none for an accent or a colour code. */
    public static int width(String text) {
        int width = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            if (text.startsWith("\u001b[", at) && text.indexOf('m', at) > 0) {
                at = text.indexOf('m', at);
            } else {
                width += width(text.codePointAt(at));
            }
        }
        return width;
    }

    /** Breaks at spaces. The first line starts with the lead, and the others with the indent. */
    public static String wrap(String lead, String indent, String text) {
        StringBuilder lines = new StringBuilder(lead);
        int used = width(lead);
        String gap = "";
        for (String word : text.split(" ")) {
            if (!gap.isEmpty() && used + 1 + width(word) > PAGE_WIDTH) {
                lines.append('\n').append(indent);
                used = width(indent);
                gap = "";
            }
            lines.append(gap).append(word);
            used += gap.length() + width(word);
            gap = " ";
        }
        return lines.append('\n').toString();
    }

    private static int width(int codePoint) {
        int type = Character.getType(codePoint);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        for (int block = 0; block < WIDE.length && codePoint >= WIDE[block]; block += 2) {
            if (codePoint <= WIDE[block + 1]) {
                return 2;
            }
        }
        return 1;
    }
}
