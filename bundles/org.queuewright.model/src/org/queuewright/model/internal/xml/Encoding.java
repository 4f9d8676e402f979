package org.queuewright.model.internal.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuewright.model.internal.syntax.Names;

/**
 * How a file's bytes stand for its text. Editors change the bytes and leave the XML declaration alone, so the bytes
 * are believed first.
 *
 * @param doubt what to tell the user when the charset is a guess against the declaration, or null
 */
record Encoding(Charset charset, boolean byteOrderMark, String doubt) {
    static final Encoding DEFAULT = new Encoding(UTF_8, false, null);

    private static final String MARK = "\uFEFF";
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final List<Charset> WIDE =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);
    private static final Pattern DECLARED =
            Pattern.compile("\\s*+<\\?xml[^>]*?encoding\\s*+=\\s*+[\"']\\s*+([^\"'>\\s]*+)", Pattern.CASE_INSENSITIVE);

    /** Throws IllegalArgumentException when no charset gives these bytes back. */
    static Encoding detect(byte[] bytes) {
        for (Charset charset : WIDE) {
            for (String first : List.of(MARK, "<", " ", "\t", "\r", "\n")) {
                if (startsWith(bytes, first.getBytes(charset))) {
                    return new Encoding(charset, MARK.equals(first), null).checked(bytes);
                }
            }
        }
        if (startsWith(bytes, MARK.getBytes(UTF_8))) {
            return new Encoding(UTF_8, true, null).checked(bytes);
        }
        Charset declared = declared(bytes);
        boolean utf8 = DEFAULT.fits(bytes);
        if (utf8 && declared.equals(UTF_8)) {
            return DEFAULT;
        }
        if (utf8 && new String(bytes, UTF_8).length() < bytes.length) {
            return new Encoding(UTF_8, false, "the file declares " + declared + " but holds UTF-8, and is read so");
        }
        Charset western = new Encoding(WINDOWS, false, null).fits(bytes) ? WINDOWS : ISO_8859_1;
        if (!utf8 && (declared.equals(UTF_8) || declared.equals(US_ASCII))) {
            return new Encoding(
                    western,
                    false,
                    "the file is not " + declared + " and is read as " + western
                            + "; save it as UTF-8, or declare its encoding");
        }
        // Windows programs write their own letters (€, curly quotes) into files that they call Latin-1.
        boolean windows =
                declared.equals(ISO_8859_1) && !new String(bytes, western).equals(new String(bytes, declared));
        return new Encoding(windows ? western : declared, false, null).checked(bytes);
    }

    String decode(byte[] bytes) {
        int start = byteOrderMark ? MARK.getBytes(charset).length : 0;
        return new String(bytes, start, bytes.length - start, charset);
    }

    byte[] encode(String text) {
        return (byteOrderMark ? MARK + text : text).getBytes(charset);
    }

    boolean readsBack(String text) {
        if (charset.name().startsWith("UTF-")) {
            return true;
        }
        byte[] bytes = encode(text);
        return detect(bytes).decode(bytes).equals(text);
    }

    private boolean fits(byte[] bytes) {
        return charset.canEncode() && Arrays.equals(bytes, encode(decode(bytes)));
    }

    private Encoding checked(byte[] bytes) {
        if (!fits(bytes)) {
            throw new IllegalArgumentException("the file is not valid " + charset + " text; save it as UTF-8");
        }
        return this;
    }

    private static Charset declared(byte[] bytes) {
        Matcher matcher = DECLARED.matcher(new String(bytes, 0, Math.min(bytes.length, 1024), ISO_8859_1));
        if (!matcher.lookingAt()) {
            return UTF_8;
        }
        try {
            Charset charset = Charset.forName(matcher.group(1));
            // The declaration was just read byte by byte, so a claim of UTF-16 is left over from an earlier save.
            return charset.name().contains("UTF-") ? UTF_8 : charset;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "unknown encoding " + Names.quote(matcher.group(1)) + "; save the file as UTF-8", e);
        }
    }

    private static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }
}
