package org.queuewright.model.internal.syntax;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the tokens of an expression or a distribution, skipping spaces. */
public final class Cursor {
    /** Words with spaces between them are one name: no operator is ever left out. */
    public static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_\\s\\p{Z}]*+");

    static final Pattern NUMBER = Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
    static final Pattern QUOTED = Pattern.compile("'[^']*+'|\"[^\"]*+\"|‘[^’]*+’|“[^”]*+”");

    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("(?<![\\w.])\\d++,\\d++(?:[eE][+-]?\\d++)?+(?!\\w|\\.(?!\\.))");
    private static final Pattern THOUSANDS = Pattern.compile("\\d\\.\\d{3},\\d|\\d,\\d{3}\\.\\d");

    private static final Pattern TOKEN =
            Pattern.compile(QUOTED.pattern() + "|" + NUMBER.pattern() + "|(" + NAME.pattern() + ")");

    private final String text;
    private int position;

    public Cursor(String text) {
        this.text = text;
    }

    /** Where an expression or a distribution may use a parameter: every name but those of calls and arguments. */
    public static List<MatchResult> names(String text) {
        return TOKEN.matcher(text)
                .results()
                .filter(token -> token.group(1) != null
                        && !text.startsWith("(", token.end())
                        && !text.startsWith("=", token.end()))
                .toList();
    }

    int position() {
        return position;
    }

    void moveTo(int newPosition) {
        position = newPosition;
    }

    String since(int start) {
        return text.substring(start, position);
    }

    boolean atEnd() {
        while (position < text.length()
                && (Character.isWhitespace(text.charAt(position)) || Character.isSpaceChar(text.charAt(position)))) {
            position++;
        }
        return position == text.length();
    }

    /** Whether the next character is one of these. */
    boolean sees(String characters) {
        return !atEnd() && characters.indexOf(text.charAt(position)) >= 0;
    }

    /** Takes the next character if it is one of these. */
    boolean take(String characters) {
        boolean seen = sees(characters);
        if (seen) {
            position++;
        }
        return seen;
    }

    /** Takes and returns what the pattern matches next, or returns null. */
    String take(Pattern pattern) {
        if (atEnd()) {
            return null;
        }
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher.group();
    }

    void require(String character) {
        if (!take(character)) {
            throw expected("'" + character + "'");
        }
    }

    /** Fails if the next character is a comma inside a number. */
    void refuseDecimalComma() {
        if (!sees(",")) {
            return;
        }
        if (THOUSANDS
                .matcher(text)
                .region(Math.max(0, position - 5), Math.min(text.length(), position + 6))
                .find()) {
            throw new IllegalArgumentException(
                    "write numbers with a decimal point, and no comma or point between thousands");
        }
        int start = position;
        while (start > 0 && Character.isDigit(text.charAt(start - 1))) {
            start--;
        }
        Matcher matcher = DECIMAL_COMMA.matcher(text).region(start, text.length());
        if (matcher.useTransparentBounds(true).lookingAt()) {
            refuseDecimalComma(matcher.group());
        }
    }

    /** Fails if all of a text is one number with a comma. */
    static void refuseDecimalComma(String number) {
        if (DECIMAL_COMMA.matcher(number).matches()) {
            throw new IllegalArgumentException(Names.quote(number) + " has a decimal comma; write "
                    + Names.quote(number.replace(',', '.'))
                    + (number.matches("[1-9]\\d{0,2},\\d{3}")
                            ? ", or " + Names.quote(number.replace(",", "")) + " if it marks thousands"
                            : ""));
        }
    }

    /** Fails if a list has a comma that may as well be a decimal one, as in {@code 0,5, 1,5} or {@code 0,05}. */
    public static void refuseDoubtfulComma(String list, boolean anyIsDoubtful) {
        boolean mixed = anyIsDoubtful || list.contains(", ");
        Matcher matcher = DECIMAL_COMMA.matcher(list);
        while (matcher.find()) {
            String number = matcher.group();
            if (mixed || number.matches("\\d+,0\\d+")) {
                throw new IllegalArgumentException(Names.quote(number) + " looks like a decimal comma; write "
                        + Names.quote(number.replace(',', '.')) + " for one number, or "
                        + Names.quote(number.replace(",", ", ")) + " for two");
            }
        }
    }

    IllegalArgumentException expected(String what) {
        if (atEnd()) {
            return new IllegalArgumentException("expected " + what
                    + (text.isBlank() ? ", but found nothing" : " at the end of " + Names.quote(text)));
        }
        return new IllegalArgumentException(
                "expected " + what + ", but found " + Names.quote(text.substring(position)));
    }
}
