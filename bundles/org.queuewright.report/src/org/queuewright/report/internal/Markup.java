package org.queuewright.report.internal;

import java.util.Locale;

/** Pieces of HTML and SVG. */
public final class Markup {
    private Markup() {}

    /** Text for an element or a quoted attribute. What XML cannot hold becomes the replacement character. */
    public static String escape(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(letter -> {
            switch (letter) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                default -> safe.appendCodePoint(isLegal(letter) ? letter : 0xfffd);
            }
        });
        return safe.toString();
    }

    public static String colour(int rgb) {
        return String.format(Locale.ROOT, "#%06x", rgb & 0xffffff);
    }

    private static boolean isLegal(int letter) {
        return letter == '\n'
                || letter == '\t'
                || letter == '\r'
                || letter >= ' ' && letter < 0xd800
                || letter >= 0xe000 && letter < 0xfffe
                || letter > 0xffff;
    }
}
