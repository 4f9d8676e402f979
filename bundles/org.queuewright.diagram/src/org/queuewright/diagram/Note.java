package org.queuewright.diagram;

import java.util.List;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.model.Drawing.Point;

/**
 * A small card of figures that belongs to a node.
 *
 * @param heading a word on a coloured band, or ""
 * @param lines the first is in bold
 * @param gauge from 0 to 1, the length of a bar at the foot; NaN for none
 * @param leastWidth keeps a card still while its numbers change
 * @param detail for those who point at the card
 */
public record Note(Tone tone, String heading, List<String> lines, double gauge, int leastWidth, String detail) {
    public static final Note NONE = new Note(Tone.PLAIN, "", List.of(), Double.NaN, 0, "");

    private static final int LINE = 14;
    private static final int BAND = 16;
    private static final int PADDING = 3;
    private static final int SIDE = 6;
    private static final int GAUGE = 6;

    /** How a card stands out. */
    public enum Tone {
        PLAIN,
        /** Dashed, for figures that are approximate. */
        TENTATIVE,
        BOTTLENECK,
        ALARM
    }

    public Note {
        lines = List.copyOf(lines);
    }

    public boolean isEmpty() {
        return heading.isEmpty() && lines.isEmpty();
    }

    public int width() {
        int widest = Lettering.NOTE.width(heading);
        for (int line = 0; line < lines.size(); line++) {
            widest = Math.max(widest, lettering(line).width(lines.get(line)));
        }
        return Math.max(leastWidth, widest + 2 * SIDE);
    }

    public int height() {
        return band() + (lines.isEmpty() ? 0 : 2 * PADDING + lines.size() * LINE) + (Double.isNaN(gauge) ? 0 : GAUGE);
    }

    void paint(Pen pen, Theme theme, Box box) {
        Colour rim = rim(theme);
        pen.draw(Contour.of(box, 4), theme.colour(Ink.PAPER).towards(rim, 0.07), null);
        int middle = box.centre().x();
        if (!heading.isEmpty()) {
            pen.draw(Contour.of(new Box(box.left(), box.top(), box.right(), box.top() + BAND), 4), rim, null);
            pen.text(
                    heading,
                    new Point(middle, box.top() + BAND / 2),
                    Lettering.NOTE,
                    theme.colour(tone == Tone.ALARM ? Ink.PAPER : Ink.TEXT));
        }
        for (int line = 0; line < lines.size(); line++) {
            Point centre = new Point(middle, box.top() + band() + PADDING + line * LINE + LINE / 2);
            pen.text(lines.get(line), centre, lettering(line), theme.colour(Ink.TEXT));
        }
        if (!Double.isNaN(gauge)) {
            Box track = new Box(box.left() + SIDE, box.bottom() - GAUGE - 1, box.right() - SIDE, box.bottom() - 4);
            int filled = (int) Math.round(track.width() * Math.min(1, gauge));
            pen.draw(Contour.of(track, 0), theme.colour(Ink.GRID), null);
            pen.draw(
                    Contour.of(new Box(track.left(), track.top(), track.left() + filled, track.bottom()), 0),
                    theme.colour(tone == Tone.ALARM ? Ink.ERROR : Ink.LOAD),
                    null);
        }
        pen.draw(Contour.of(box, 4), null, new Pen.Stroke(rim, heading.isEmpty() ? 1 : 1.5, tone == Tone.TENTATIVE));
    }

    Colour rim(Theme theme) {
        return switch (tone) {
            case PLAIN -> theme.colour(Ink.GRID).towards(theme.colour(Ink.LINK), 0.3);
            case TENTATIVE -> theme.colour(Ink.GRID).towards(theme.colour(Ink.LINK), 0.7);
            case BOTTLENECK -> theme.colour(Ink.LOAD);
            case ALARM -> theme.colour(Ink.ERROR);
        };
    }

    private int band() {
        return heading.isEmpty() ? 0 : BAND;
    }

    private static Lettering lettering(int line) {
        return line == 0 ? Lettering.NOTE : Lettering.DETAIL;
    }
}
