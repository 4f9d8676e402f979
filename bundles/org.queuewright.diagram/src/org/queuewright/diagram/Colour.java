package org.queuewright.diagram;

/** A colour as {@code 0xRRGGBB}. */
public record Colour(int rgb) {
    public int red() {
        return rgb >> 16 & 0xff;
    }

    public int green() {
        return rgb >> 8 & 0xff;
    }

    public int blue() {
        return rgb & 0xff;
    }

    /** This colour at share 0, the other at share 1. */
    public Colour towards(Colour other, double share) {
        double s = Math.max(0, Math.min(1, share));
        return new Colour(
                mix(red(), other.red(), s) << 16 | mix(green(), other.green(), s) << 8 | mix(blue(), other.blue(), s));
    }

    private static int mix(int from, int to, double share) {
        return (int) Math.round(from + (to - from) * share);
    }
}
