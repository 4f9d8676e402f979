package org.queuewright.diagram;

/** The colours of a diagram. Shapes alone tell the nodes apart, so nothing is lost in grey print. */
public enum Theme {
    LIGHT,
    DARK;

    /** What a colour is used for, with its light and its dark value. */
    public enum Ink {
        PAPER(0xffffff, 0x1f2227),
        GRID(0xd5dae1, 0x3a3f47),
        OUTLINE(0x27313d, 0xd3d9e0),
        LINK(0x46525f, 0xa6b0bc),
        TEXT(0x161c24, 0xeceff3),
        DETAIL(0x4d5966, 0xaab3be),
        QUEUE(0xf3f6f9, 0x2b3038),
        SERVER(0xd5e6f7, 0x2d4e72),
        SOURCE(0xd9efdf, 0x2b543d),
        CONTROL(0xfbedcb, 0x5e4d24),
        ACCENT(0x1a6fd1, 0x62aaff),
        LOAD(0xf0913a, 0xc06a1c),
        WARNING(0xe09b00, 0xf0b429),
        ERROR(0xcf2e2e, 0xff6b63);

        private final Colour light;
        private final Colour dark;

        Ink(int light, int dark) {
            this.light = new Colour(light);
            this.dark = new Colour(dark);
        }
    }

    public Colour colour(Ink ink) {
        return this == LIGHT ? ink.light : ink.dark;
    }

    public Pen.Stroke stroke(Ink ink, double width) {
        return new Pen.Stroke(colour(ink), width, false);
    }
}
