package org.queuewright.editor.internal.parts;

import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.gef.MouseWheelHandler;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.swt.SWT;
import org.queuewright.diagram.Box;
import org.queuewright.diagram.Diagram;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Node;

/** Zooms and scrolls a canvas. The wheel with Ctrl zooms about the pointer, and the middle button pans. */
public final class Navigation {
    private static final double[] LEVELS = {0.02, 0.05, 0.1, 0.15, 0.25, 0.35, 0.5, 0.67, 0.8, 1, 1.25, 1.5, 2, 3, 4};
    private static final int MARGIN = 24;
    private static final double SMALLEST_LEGIBLE = 0.6;

    private final NetworkViewer viewer;
    private final ZoomManager zoom;
    private final FigureCanvas canvas;
    private Point grabbed;
    private Point pointer;

    Navigation(NetworkViewer viewer, ZoomManager zoom) {
        this.viewer = viewer;
        this.zoom = zoom;
        canvas = (FigureCanvas) viewer.getControl();
        zoom.setZoomLevels(LEVELS);
        MouseWheelHandler wheel = (event, source) -> {
            zoomAbout(event.count > 0 ? zoom.getNextZoomLevel() : zoom.getPreviousZoomLevel(), event.x, event.y);
            event.doit = false;
        };
        viewer.setProperty(MouseWheelHandler.KeyGenerator.getKey(SWT.MOD1), wheel);
        canvas.addListener(
                SWT.MouseDown, event -> grabbed = event.button == 2 ? viewer.toDiagram(event.x, event.y) : null);
        canvas.addListener(SWT.MouseMove, event -> {
            pointer = new Point(event.x, event.y);
            if (grabbed != null && (event.stateMask & SWT.BUTTON2) != 0) {
                scroll(grabbed, event.x, event.y);
            }
        });
        canvas.getHorizontalBar().setIncrement(MARGIN);
        canvas.getVerticalBar().setIncrement(MARGIN);
    }

    /** Where the mouse last was on the canvas, or else the middle of the view. */
    public Point pointer() {
        return pointer != null && canvas.getClientArea().contains(pointer.x(), pointer.y())
                ? viewer.toDiagram(pointer.x(), pointer.y())
                : viewer.view().centre();
    }

    public void zoomIn() {
        zoomTo(zoom.getNextZoomLevel());
    }

    public void zoomOut() {
        zoomTo(zoom.getPreviousZoomLevel());
    }

    public void zoomTo(double level) {
        zoomAbout(level, canvas.getClientArea().width / 2, canvas.getClientArea().height / 2);
    }

    public void fit() {
        zoomTo(Math.min(2, fitting()));
        centre(extent().centre());
    }

    /** Shows all of the diagram if it stays legible, and else its first node at full size. */
    public void start() {
        double level = Math.min(1, fitting());
        zoomTo(level < SMALLEST_LEGIBLE ? 1 : level);
        if (level < SMALLEST_LEGIBLE) {
            viewer.scene().diagram().nodes().stream().findFirst().ifPresent(first -> centre(first.centre()));
        } else {
            centre(extent().centre());
        }
    }

    public void centre(Point point) {
        scroll(point, canvas.getClientArea().width / 2, canvas.getClientArea().height / 2);
    }

    /** Scrolls to a node, or to the label of a link, unless it is in view. */
    public void reveal(Element element) {
        Diagram diagram = viewer.scene().diagram();
        Box box = element instanceof Node node && diagram.shape(node) != null
                ? diagram.shape(node).bounds()
                : element instanceof Link link && diagram.shape(link) != null
                        ? diagram.shape(link).labelBox()
                        : null;
        Box view = viewer.view();
        if (box != null && !view.union(box).equals(view)) {
            Box wanted = box.grown(MARGIN);
            centre(
                    view.overlaps(box)
                            ? view.centre()
                                    .moved(
                                            Math.min(0, wanted.left() - view.left())
                                                    + Math.max(0, wanted.right() - view.right()),
                                            Math.min(0, wanted.top() - view.top())
                                                    + Math.max(0, wanted.bottom() - view.bottom()))
                            : box.centre());
        }
    }

    private Box extent() {
        return viewer.scene().diagram().drawing(viewer.scene().notes());
    }

    private double fitting() {
        Box box = extent();
        return Math.min(
                canvas.getSize().x / (double) (Math.max(box.right(), box.width()) + 3 * MARGIN),
                canvas.getSize().y / (double) (Math.max(box.bottom(), box.height()) + 3 * MARGIN));
    }

    private void zoomAbout(double level, int x, int y) {
        viewer.nameEditor().commit();
        Point fixed = viewer.toDiagram(x, y);
        zoom.setZoom(level);
        scroll(fixed, x, y);
        canvas.redraw();
    }

    /** Brings a point of the diagram to a pixel of the control. */
    private void scroll(Point point, int x, int y) {
        canvas.getLightweightSystem().getUpdateManager().performValidation();
        canvas.getViewport()
                .setViewLocation(
                        (int) Math.round(point.x() * zoom.getZoom()) - x,
                        (int) Math.round(point.y() * zoom.getZoom()) - y);
    }
}
