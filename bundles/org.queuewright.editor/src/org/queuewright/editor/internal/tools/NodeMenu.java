package org.queuewright.editor.internal.tools;

import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.queuewright.diagram.NodeShape;
import org.queuewright.editor.internal.commands.Edits;
import org.queuewright.editor.internal.figures.Icons;
import org.queuewright.editor.internal.parts.NetworkViewer;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.qnet.Node;

/** Offers the nodes that may be added at a place, and adds the chosen one with its link. */
public final class NodeMenu {
    private static final int STEP = 120;

    private NodeMenu() {}

    /** To the right of a node, or below whatever is there. */
    public static void offerAfter(NetworkViewer viewer, Node from) {
        NodeShape shape = viewer.scene().diagram().shape(from);
        Point wish = new Point(
                Snap.toGrid(shape.bounds().right() + STEP), shape.centre().y());
        offer(viewer, from, wish.moved(0, viewer.scene().dropToClear(List.of(wish))));
    }

    /** @param from null for a node without a link */
    public static void offer(NetworkViewer viewer, Node from, Point place) {
        Control canvas = viewer.getControl();
        Menu menu = new Menu(canvas);
        ResourceManager images = new LocalResourceManager(JFaceResources.getResources());
        for (NodeKind kind : NodeKind.values()) {
            if (from == null || Edits.targetKinds(from).contains(kind.type())) {
                MenuItem item = new MenuItem(menu, SWT.PUSH);
                item.setText(kind.menuLabel());
                item.setImage(images.create(Icons.of(kind.type(), viewer.theme(), 16)));
                item.addListener(
                        SWT.Selection,
                        event -> viewer.execute(viewer.drawing(
                                from == null
                                        ? Edits.addNode(viewer.scene().network(), kind.type(), place)
                                        : Edits.addLinkedNode(from, kind.type(), place))));
            }
        }
        menu.addListener(SWT.Dispose, event -> images.dispose());
        // The choice is told after the menu has closed.
        menu.addListener(SWT.Hide, event -> canvas.getDisplay().timerExec(1000, menu::dispose));
        Point pixel = viewer.toControl(place);
        menu.setLocation(canvas.toDisplay(
                Math.max(0, Math.min(canvas.getSize().x, pixel.x())),
                Math.max(0, Math.min(canvas.getSize().y, pixel.y()))));
        menu.setVisible(true);
    }
}
