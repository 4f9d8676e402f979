package org.queuewright.editor.internal.actions;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.queuewright.diagram.Box;
import org.queuewright.diagram.NodeShape;
import org.queuewright.editor.internal.commands.Edits;
import org.queuewright.editor.internal.parts.NetworkViewer;
import org.queuewright.editor.internal.tools.Snap;
import org.queuewright.model.Drawing.Point;

/** Copies nodes as the text of a model, and pastes them at the mouse, clear of what is there. */
final class Clipboards {
    private Clipboards() {}

    static void copy(NetworkViewer viewer) {
        String text = Edits.copy(
                viewer.selection(),
                node -> Optional.ofNullable(viewer.scene().diagram().shape(node))
                        .map(NodeShape::centre));
        Clipboard clipboard = new Clipboard(viewer.getControl().getDisplay());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    static void paste(NetworkViewer viewer) {
        Clipboard clipboard = new Clipboard(viewer.getControl().getDisplay());
        String text = (String) clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        List<Point> places = Edits.copiedPlaces(text);
        Point pointer = viewer.navigation().pointer();
        Box box = places.stream()
                .map(place -> Box.between(place, place))
                .reduce(Box::union)
                .orElse(Box.between(pointer, pointer));
        int right = Snap.toGrid(pointer.x() - box.left());
        int down = Snap.toGrid(pointer.y() - box.top());
        int drop = viewer.scene()
                .dropToClear(
                        places.stream().map(place -> place.moved(right, down)).toList());
        viewer.execute(viewer.drawing(Edits.paste(viewer.scene().network(), text, right, down + drop)));
        viewer.selection().stream().findFirst().ifPresent(viewer.navigation()::reveal);
    }
}
