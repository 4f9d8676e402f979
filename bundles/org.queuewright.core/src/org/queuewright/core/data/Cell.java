package org.queuewright.core.data;

import java.text.Normalizer;

/**
 * The text of one cell.
 *
 * @param position where its row starts in the file's text
 */
record Cell(String text, int position) {
    private static final int LONGEST_SHOWN = 60;

    /** No number or time is longer, and the patterns need not be tried on prose. */
    private static final int LONGEST_VALUE = 400;

    static boolean isValue(String text) {
        return text.length() <= LONGEST_VALUE
                && (Numerals.matches(text) || Durations.matches(text) || Timestamps.matches(text));
    }

    /** With ASCII in place of other scripts' digits, of no-break spaces and of the minus sign. */
    static String plain(String text) {
        if (text.chars().allMatch(letter -> letter < 128)) {
            return text.strip();
        }
        StringBuilder plain = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(letter -> {
            if (Character.isDigit(letter)) {
                plain.append(Character.digit(letter, 10));
            } else if (Character.isSpaceChar(letter)) {
                plain.append(' ');
            } else if (Character.getType(letter) != Character.FORMAT) {
                int mark = "−’٫．，：".indexOf(letter);
                plain.appendCodePoint(mark < 0 ? letter : "-'..,:".charAt(mark));
            }
        });
        return plain.toString().strip();
    }

    /** In quotes, on one line, and cut short if long. */
    static String quote(String text) {
        String shown = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
        return "'" + shown.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + "'";
    }

    String quoted() {
        return quote(text);
    }
}
