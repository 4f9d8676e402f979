package org.queuewright.editor.internal.parts;

import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.ScalableFreeformLayeredPane;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.GridLayer;
import org.eclipse.gef.editparts.ScalableFreeformRootEditPart;
import org.queuewright.diagram.Contour;
import org.queuewright.diagram.Pen;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.editor.internal.figures.GraphicsPen;
import org.queuewright.editor.internal.tools.Marquee;
import org.queuewright.model.Drawing.Point;

/** The layers of the canvas. They scale by a transform, because GEF's own scaling rounds to pixels and knows no paths. */
final class RootPart extends ScalableFreeformRootEditPart {
    private static final int GRID = 20;

    @Override
    protected ScalableFreeformLayeredPane createScaledLayers() {
        ScalableFreeformLayeredPane layers = new ScalableFreeformLayeredPane() {
            @Override
            protected void paintClientArea(Graphics graphics) {
                graphics.pushState();
                graphics.scale(getScale());
                graphics.pushState();
                paintChildren(graphics);
                graphics.popState();
                graphics.popState();
            }
        };
        FreeformLayer feedback = new FreeformLayer();
        feedback.setEnabled(false);
        layers.add(createGridLayer(), GRID_LAYER);
        layers.add(getPrintableLayers(), PRINTABLE_LAYERS);
        layers.add(feedback, SCALED_FEEDBACK_LAYER);
        return layers;
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new Marquee((NetworkViewer) getViewer());
    }

    @Override
    protected GridLayer createGridLayer() {
        return new GridLayer() {
            @Override
            protected void paintGrid(Graphics graphics) {
                NetworkViewer viewer = (NetworkViewer) getViewer();
                Rectangle clip = graphics.getClip(new Rectangle());
                int step = viewer.zoom() < 0.5 ? 10 * GRID : GRID;
                Pen.Stroke stroke = viewer.theme().stroke(Ink.GRID, 0.5 / viewer.zoom());
                GraphicsPen.paint(graphics, viewer.zoom(), pen -> {
                    for (int x = Math.floorDiv(clip.x, step) * step; x <= clip.right(); x += step) {
                        pen.draw(Contour.line(new Point(x, clip.y), 0, 0, 0, clip.height), null, stroke);
                    }
                    for (int y = Math.floorDiv(clip.y, step) * step; y <= clip.bottom(); y += step) {
                        pen.draw(Contour.line(new Point(clip.x, y), 0, 0, clip.width, 0), null, stroke);
                    }
                });
            }
        };
    }
}
