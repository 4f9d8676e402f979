package org.queuewright.diagram;

import java.util.List;

/**
 * The kinds of text. Widths are estimated for Helvetica and the fonts that share its metrics, so that a layout is the
 * same on every machine and needs no display.
 */
public enum Lettering {
    NAME(13, true),
    DETAIL(11, false),
    NOTE(11, true),
    COUNT(10, false),
    SYMBOL(14, false);

    /** In the order of preference. */
    public static final List<String> FAMILIES = List.of("Helvetica", "Arial", "Liberation Sans");

    private final int size;
    private final boolean bold;

    Lettering(int size, boolean bold) {
        this.size = size;
        this.bold = bold;
    }

    /** In pixels. */
    public int size() {
        return size;
    }

    public boolean bold() {
        return bold;
    }

    public int lineHeight() {
        return size + 3;
    }

    public int width(String text) {
        double ems = 0;
        for (int i = 0; i < text.length(); i++) {
            ems += ems(text.charAt(i));
        }
        return (int) Math.ceil(ems * size * (bold ? 1.08 : 1));
    }

    private static double ems(char letter) {
        if (" .,:;/!|'()[]-·fijlrtI".indexOf(letter) >= 0) {
            return 0.31;
        }
        if ("mwMW%@…→".indexOf(letter) >= 0 || letter >= 0x2e80) {
            return letter < 0x80 ? 0.88 : 1;
        }
        return Character.isUpperCase(letter) ? 0.72 : 0.57;
    }
}
