package org.queuewright.model.internal.xml;

import java.nio.charset.CharsetEncoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Attribute values between their quotes, by section 3.3.3 of XML 1.0. */
final class Escapes {
    private static final Pattern SPECIAL = Pattern.compile("&[^;]++;|\r\n|[\r\n\t]");
    private static final int REPLACEMENT = 0xFFFD;

    private Escapes() {}

    static String read(String raw) {
        return SPECIAL.matcher(raw).replaceAll(match -> Matcher.quoteReplacement(meaning(match.group())));
    }

    private static String meaning(String special) {
        if (special.startsWith("&#")) {
            boolean hexadecimal = special.charAt(2) == 'x';
            return Character.toString(
                    Integer.parseInt(special, hexadecimal ? 3 : 2, special.length() - 1, hexadecimal ? 16 : 10));
        }
        return switch (special) {
            case "&amp;" -> "&";
            case "&lt;" -> "<";
            case "&gt;" -> ">";
            case "&quot;" -> "\"";
            case "&apos;" -> "'";
            default -> " ";
        };
    }

    /** A character that XML cannot hold in any form is replaced, or the file could not be opened again. */
    static String write(String value, char quote, CharsetEncoder encoder) {
        StringBuilder out = new StringBuilder();
        value.codePoints().map(c -> isLegal(c) ? c : REPLACEMENT).forEach(c -> {
            if (c == '&') {
                out.append("&amp;");
            } else if (c == '<') {
                out.append("&lt;");
            } else if (c == quote) {
                out.append(quote == '"' ? "&quot;" : "&apos;");
            } else if (c < ' ' || c > '~' && (Character.isISOControl(c) || !encoder.canEncode(Character.toString(c)))) {
                out.append("&#").append(c).append(';');
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.toString();
    }

    private static boolean isLegal(int c) {
        return c < ' '
                ? Tag.isSpace((char) c)
                : Character.getType(c) != Character.SURROGATE && c != 0xFFFE && c != 0xFFFF;
    }
}
