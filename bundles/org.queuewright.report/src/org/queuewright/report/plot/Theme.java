package org.queuewright.report.plot;

import java.util.List;

/** The colours of plots, as RGB. The palettes follow Okabe and Ito's, which colour-blind readers can tell apart. */
public enum Theme {
    LIGHT(0xffffff, 0x161c24, 0x4d5966, 0xe3e7ec, List.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9)),
    DARK(0x1f2227, 0xeceff3, 0xaab3be, 0x3a3f47, List.of(0x56b4e9, 0xf5863b, 0x2cc79c, 0xe29bc3, 0xf0e442, 0x3a86c8));

    /** The colour of a layer that is no series of its own. */
    public static final int NEUTRAL = -1;

    /** How many series have a colour of their own. */
    public static final int COLOURS = 6;

    private final int paper;
    private final int text;
    private final int detail;
    private final int grid;
    private final List<Integer> palette;

    Theme(int paper, int text, int detail, int grid, List<Integer> palette) {
        this.paper = paper;
        this.text = text;
        this.detail = detail;
        this.grid = grid;
        this.palette = palette;
    }

    public int paper() {
        return paper;
    }

    public int text() {
        return text;
    }

    public int grid() {
        return grid;
    }

    /** The colour at a place of the palette, or the grey of {@link #NEUTRAL}. */
    public int series(int colour) {
        return colour == NEUTRAL ? detail : palette.get(colour % COLOURS);
    }
}
