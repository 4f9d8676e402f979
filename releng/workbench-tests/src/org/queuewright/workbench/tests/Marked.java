package org.queuewright.workbench.tests;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.queuewright.diagram.Note;
import org.queuewright.diagram.Notes;
import org.queuewright.diagram.Overlay.LinkMark;
import org.queuewright.diagram.Overlay.NodeMark;
import org.queuewright.diagram.PlacedNote;
import org.queuewright.diagram.Wiring;
import org.queuewright.editor.ModelEditor;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Link;

/** Reads the figures on an editor's diagram, and works the strip below it. */
final class Marked {
    private final ModelEditor editor;
    private final Composite frame;

    Marked(IEditorPart part) {
        editor = part.getAdapter(ModelEditor.class);
        frame = part.getAdapter(GraphicalViewer.class).getControl().getParent();
    }

    /** The canvas, the palette and the strip. */
    Composite frame() {
        return frame;
    }

    /** Waits for the line below the canvas to hold this text. */
    void says(String text) {
        Ui.await(text, () -> control(Label.class).getText().contains(text));
    }

    /** The heading and the lines of a node's card, if it has found a place. */
    List<String> card(String node) {
        Note note = note(node);
        return Stream.concat(Stream.of(note.heading()), note.lines().stream())
                .filter(line -> !line.isEmpty())
                .toList();
    }

    Note note(String node) {
        return placed(wiring().find(node)) instanceof PlacedNote.Card card ? card.note() : Note.NONE;
    }

    String flow(String from, String to) {
        return placed(link(from, to)) instanceof PlacedNote.Tag tag ? tag.text() : "";
    }

    NodeMark mark(String node) {
        return editor.overlay().mark(wiring().find(node));
    }

    LinkMark mark(String from, String to) {
        return editor.overlay().mark(link(from, to));
    }

    void press(String label) {
        Button button = Ui.controls(frame, Button.class)
                .filter(each -> each.getText().equals(label))
                .findFirst()
                .orElseThrow();
        Ui.await(label, button::isEnabled);
        button.setSelection(!button.getSelection());
        Ui.press(button);
    }

    /** Types a time into the clock of the playback, and waits for its frame. */
    void goTo(String time) {
        Text clock = control(Text.class);
        clock.setText(time);
        clock.notifyListeners(SWT.DefaultSelection, new Event());
        Ui.await("the time " + time, () -> !Double.isNaN(time()));
    }

    /** NaN while the playback is on its way. */
    double time() {
        String text = control(Text.class).getText();
        return text.matches("[\\d.]+") ? Double.parseDouble(text) : Double.NaN;
    }

    /** The last of its kind that shows: the canvas has a field of its own for names. */
    <T extends Control> T control(Class<T> type) {
        return Ui.controls(frame, type)
                .filter(Control::getVisible)
                .reduce((first, second) -> second)
                .orElseThrow();
    }

    private PlacedNote placed(Element element) {
        return Notes.of(editor.diagram(), editor.overlay()).placed().get(element);
    }

    private Link link(String from, String to) {
        return wiring().outgoing(wiring().find(from)).stream()
                .filter(link -> wiring().to(link) == wiring().find(to))
                .findFirst()
                .orElseThrow();
    }

    private Wiring wiring() {
        return editor.diagram().wiring();
    }
}
