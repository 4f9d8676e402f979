package org.queuewright.editor.internal.parts;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.queuewright.diagram.Lettering;
import org.queuewright.diagram.NodeShape;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.editor.internal.commands.Edits;
import org.queuewright.editor.internal.figures.Adornments;
import org.queuewright.editor.internal.figures.GraphicsPen;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.References;
import org.queuewright.model.qnet.Node;

/** Renames a node in place. Enter or a click elsewhere accepts, Escape declines, and a name that cannot be says why. */
public final class NameEditor {
    private final NetworkViewer viewer;
    private Text text;
    private Node node;

    NameEditor(NetworkViewer viewer) {
        this.viewer = viewer;
    }

    /** Empty unless a name is being typed. */
    public Optional<Text> field() {
        return Optional.ofNullable(text);
    }

    public void commit() {
        if (text != null) {
            String name = References.normal(text.getText());
            cancel();
            if (node.eContainer() != null && !name.equals(References.normal(node.getName()))) {
                viewer.execute(Edits.rename(node, name));
            }
        }
    }

    public void cancel() {
        Text closing = text;
        text = null;
        if (closing != null && !closing.isDisposed()) {
            viewer.eraseFeedback();
            if (closing.isFocusControl()) {
                viewer.getControl().forceFocus();
            }
            closing.setVisible(false);
            // Not at once, for the toolkit may be in the middle of an event for it.
            closing.getDisplay().asyncExec(closing::dispose);
        }
    }

    void open(Node renamed) {
        commit();
        node = renamed;
        Text opened = new Text((Composite) viewer.getControl(), SWT.SINGLE | SWT.CENTER | SWT.BORDER);
        text = opened;
        text.setFont(GraphicsPen.font(Lettering.NAME, Math.max(1, viewer.zoom())));
        text.setText(References.normal(node.getName()));
        text.addListener(SWT.Modify, event -> update());
        text.addListener(
                SWT.FocusOut,
                event -> opened.getDisplay().asyncExec(() -> {
                    if (text == opened && !opened.isDisposed()) {
                        commit();
                    }
                }));
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE || event.detail == SWT.TRAVERSE_RETURN) {
                if (event.detail == SWT.TRAVERSE_ESCAPE) {
                    cancel();
                } else if (Edits.nameRefusal(node, opened.getText()).isEmpty()) {
                    commit();
                }
                event.detail = SWT.TRAVERSE_NONE;
                event.doit = true;
            }
        });
        update();
        text.selectAll();
        text.setFocus();
    }

    private void update() {
        NodeShape shape = viewer.scene().diagram().shape(node);
        Point centre = viewer.toControl(shape.titleBox().centre());
        int width = (int) (Math.max(70, Lettering.NAME.width(text.getText())) * Math.max(1, viewer.zoom())) + 30;
        int height = text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        text.setBounds(centre.x() - width / 2, centre.y() - Lettering.NAME.lineHeight() / 2 - 2, width, height);
        Edits.nameRefusal(node, text.getText())
                .ifPresentOrElse(
                        reason -> viewer.showFeedback(pen -> Adornments.bubble(
                                pen,
                                viewer.theme(),
                                viewer.view(),
                                new Point(shape.centre().x(), shape.symbolBox().top()),
                                reason,
                                Ink.ERROR)),
                        viewer::eraseFeedback);
    }
}
