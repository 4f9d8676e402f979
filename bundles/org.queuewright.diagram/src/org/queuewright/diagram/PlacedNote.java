package org.queuewright.diagram;

import org.queuewright.diagram.Theme.Ink;
import org.queuewright.model.Drawing.Point;

/** The note of a node or a link, at the place that was found for it. */
public sealed interface PlacedNote {
    Box box();

    /** All that is painted. */
    default Box cover() {
        return box().grown(2);
    }

    void paint(Pen pen, Theme theme);

    /** @param stem an upright line from the card to its node */
    record Card(Note note, Box box, Box stem) implements PlacedNote {
        @Override
        public Box cover() {
            return box.union(stem).grown(2);
        }

        @Override
        public void paint(Pen pen, Theme theme) {
            pen.draw(
                    Contour.line(new Point(stem.left(), stem.top()), 0, 0, 0, stem.height()),
                    null,
                    new Pen.Stroke(note.rim(theme), 1, false));
            note.paint(pen, theme, box);
        }
    }

    /** Bare text beside a link. */
    record Tag(String text, Box box) implements PlacedNote {
        @Override
        public void paint(Pen pen, Theme theme) {
            pen.text(text, box.centre(), Lettering.DETAIL, theme.colour(Ink.ACCENT));
        }
    }
}
