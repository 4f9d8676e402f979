package org.queuewright.editor.internal.figures;

import java.util.List;
import org.queuewright.diagram.Box;
import org.queuewright.diagram.Colour;
import org.queuewright.diagram.Contour;
import org.queuewright.diagram.Lettering;
import org.queuewright.diagram.Pen;
import org.queuewright.diagram.Theme;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.Problem;

/** What the editor draws around the notation, and leaves out of exports. */
public final class Adornments {
    /** How far they reach beyond what they adorn. */
    public static final int REACH = 14;

    private Adornments() {}

    public static void halo(Pen pen, Theme theme, Box box, Ink ink, boolean strong) {
        Colour paper = theme.colour(Ink.PAPER);
        pen.draw(
                Contour.of(box.grown(5), 6),
                paper.towards(theme.colour(ink), 0.1),
                new Pen.Stroke(paper.towards(theme.colour(ink), strong ? 1 : 0.5), 1, false));
    }

    /** A disc for errors and a triangle for warnings. */
    public static void badge(Pen pen, Theme theme, Point centre, List<Problem> problems) {
        if (problems.isEmpty()) {
            return;
        }
        Pen.Stroke rim = theme.stroke(Ink.PAPER, 1);
        if (problems.stream().anyMatch(Problem::isError)) {
            pen.circle(centre, 8, theme.colour(Ink.ERROR), rim);
        } else {
            pen.draw(Contour.polygon(centre, 0, -11, 10, 7, -10, 7), theme.colour(Ink.WARNING), rim);
        }
        pen.text("!", centre, Lettering.NOTE, theme.colour(Ink.PAPER));
    }

    /** A line of text above a point, or as near it as the view allows. */
    public static void bubble(Pen pen, Theme theme, Box view, Point below, String text, Ink ink) {
        Box wish = Box.around(below.moved(0, -22), Lettering.DETAIL.width(text) + 12, 22);
        Box room = view.grown(-4);
        Box box = wish.moved(
                Math.max(room.left() - wish.left(), Math.min(0, room.right() - wish.right())),
                Math.max(0, room.top() - wish.top()));
        pen.draw(Contour.of(box, 5), theme.colour(Ink.PAPER), theme.stroke(ink, 1));
        pen.text(text, box.centre(), Lettering.DETAIL, theme.colour(ink));
    }
}
