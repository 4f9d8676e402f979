package org.queuewright.editor.internal.tools;

import org.eclipse.draw2d.Border;
import org.eclipse.draw2d.ButtonModel;
import org.eclipse.draw2d.Clickable;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.MarginBorder;
import org.eclipse.draw2d.geometry.Insets;
import org.eclipse.draw2d.text.FlowPage;
import org.queuewright.diagram.Theme;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.editor.internal.figures.GraphicsPen;

/** Restyles a palette. The old GEF bevels it, and fills the active tool with a pattern that is white in any theme. */
final class FlatLook {
    private FlatLook() {}

    static void apply(IFigure palette, Theme theme, int iconHeight) {
        for (Object group : palette.getChildren()) {
            ((IFigure) group).setBorder(new MarginBorder(6, 4, 4, 4));
            restyle((IFigure) group, theme, iconHeight);
        }
    }

    private static void restyle(IFigure figure, Theme theme, int iconHeight) {
        if (figure instanceof Clickable button) {
            button.setOpaque(false);
            button.setBorder(highlight(button.getModel(), theme));
        } else if (figure instanceof FlowPage) {
            int spare = iconHeight
                    - FigureUtilities.getFontMetrics(figure.getFont()).getHeight();
            figure.setBorder(new MarginBorder(Math.max(0, spare / 2), 0, 0, 0));
        }
        for (Object child : figure.getChildren()) {
            restyle((IFigure) child, theme, iconHeight);
        }
    }

    private static Border highlight(ButtonModel state, Theme theme) {
        return new MarginBorder(2) {
            @Override
            public void paint(IFigure figure, Graphics graphics, Insets outer) {
                if (state.isSelected() || state.isMouseOver()) {
                    graphics.setBackgroundColor(GraphicsPen.colour(theme.colour(Ink.ACCENT)));
                    graphics.setAlpha(state.isSelected() ? 56 : 24);
                    graphics.fillRoundRectangle(figure.getBounds(), 8, 8);
                }
            }
        };
    }
}
