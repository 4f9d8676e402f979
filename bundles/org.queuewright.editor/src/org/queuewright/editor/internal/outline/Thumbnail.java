package org.queuewright.editor.internal.outline;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.queuewright.diagram.Box;
import org.queuewright.diagram.Contour;
import org.queuewright.diagram.Diagram;
import org.queuewright.diagram.Overlay;
import org.queuewright.diagram.Svg;
import org.queuewright.diagram.Theme;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.editor.internal.figures.GraphicsPen;
import org.queuewright.editor.internal.figures.Pictures;
import org.queuewright.editor.internal.parts.NetworkViewer;
import org.queuewright.model.Drawing.Point;

/** The whole diagram in small, with a frame around what is in view. A click or a drag moves the view. */
final class Thumbnail {
    private static final int PAUSE_MILLISECONDS = 200;
    /** Below this scale, links would be a smear and symbols specks. */
    private static final double DETAILED = 0.06;

    private final NetworkViewer viewer;
    private final Canvas canvas;
    private final Runnable render = this::render;
    private Image image;
    private Box drawn;
    private Box extent;
    private double scale;

    Thumbnail(Composite parent, NetworkViewer viewer) {
        this.viewer = viewer;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        Runnable outdated = () -> canvas.getDisplay().timerExec(PAUSE_MILLISECONDS, render);
        Listener repaint = event -> canvas.redraw();
        Control watched = viewer.getControl();
        viewer.addSceneListener(outdated);
        watched.addListener(SWT.Paint, repaint);
        canvas.addListener(SWT.Resize, event -> outdated.run());
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.MouseDown, this::goTo);
        canvas.addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON1) != 0) {
                goTo(event);
            }
        });
        canvas.addDisposeListener(event -> {
            viewer.removeSceneListener(outdated);
            if (!watched.isDisposed()) {
                watched.removeListener(SWT.Paint, repaint);
            }
            canvas.getDisplay().timerExec(-1, render);
            discard();
        });
    }

    private void render() {
        discard();
        var area = canvas.getClientArea();
        if (viewer.getControl() != null && viewer.isPlaced() && !area.isEmpty()) {
            Diagram diagram = viewer.scene().diagram();
            Theme theme = viewer.theme();
            drawn = diagram.bounds(Overlay.NONE);
            Box box = drawn.grown(Svg.MARGIN);
            scale = Math.min(0.5, Math.min(area.width / (double) box.width(), area.height / (double) box.height()));
            extent = Box.around(box.centre(), (int) (area.width / scale), (int) (area.height / scale));
            image = Pictures.image(extent, scale, theme.colour(Ink.PAPER), pen -> {
                if (scale >= DETAILED) {
                    diagram.paint(pen, theme, Overlay.NONE);
                } else {
                    diagram.nodes()
                            .forEach(shape -> pen.draw(Contour.of(shape.bounds(), 0), theme.colour(Ink.OUTLINE), null));
                }
            });
        }
        canvas.redraw();
    }

    private void paint(GC gc) {
        gc.setBackground(GraphicsPen.colour(viewer.theme().colour(Ink.PAPER)));
        gc.fillRectangle(canvas.getClientArea());
        if (image == null || viewer.getControl() == null) {
            return;
        }
        gc.drawImage(image, 0, 0);
        Box view = viewer.view().moved(-extent.left(), -extent.top());
        if (!viewer.view().union(drawn).equals(viewer.view())) {
            Color accent = GraphicsPen.colour(viewer.theme().colour(Ink.ACCENT));
            var frame = new org.eclipse.swt.graphics.Rectangle(
                    (int) (view.left() * scale),
                    (int) (view.top() * scale),
                    Math.max(3, (int) (view.width() * scale)),
                    Math.max(3, (int) (view.height() * scale)));
            gc.setForeground(accent);
            gc.drawRectangle(frame);
            gc.setBackground(accent);
            gc.setAlpha(24);
            gc.fillRectangle(frame);
        }
    }

    private void goTo(Event event) {
        if (image != null) {
            viewer.navigation()
                    .centre(new Point(extent.left() + (int) (event.x / scale), extent.top() + (int) (event.y / scale)));
        }
    }

    private void discard() {
        if (image != null) {
            image.dispose();
            image = null;
        }
    }
}
