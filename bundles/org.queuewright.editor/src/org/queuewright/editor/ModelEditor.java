package org.queuewright.editor;

import java.nio.file.Path;
import java.util.List;
import org.queuewright.diagram.Diagram;
import org.queuewright.diagram.Overlay;
import org.queuewright.model.ModelFile;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Network;

/** An open model, for those who run it and show results on it. The editor part adapts to this. Use it on the UI thread. */
public interface ModelEditor {
    /** The editor's own network, for reading. It is another object after the file has been read again. */
    Network network();

    /** Null when the input is not a local file. */
    Path file();

    /**
     * The model as it is now, unsaved edits included. Later edits do not show in it.
     *
     * @throws org.queuewright.model.InvalidModelException when it has errors
     */
    ModelFile model();

    /** What is on the canvas. Its wiring finds the nodes that results name. */
    Diagram diagram();

    /** The selected nodes and links. The part's selection provider tells of changes. */
    List<Element> selection();

    /** Selects nodes and links, and scrolls to the last of them. */
    void select(List<? extends Element> elements);

    /** Hears of every change that could alter a result, and so not of moves and layouts. */
    void addChangeListener(Runnable listener);

    void removeChangeListener(Runnable listener);

    /**
     * Draws results over the diagram and its exports, until the next change that could alter them. Call it again for
     * each frame of a playback, and with {@link Overlay#NONE} to clear it.
     */
    void setOverlay(Overlay overlay);

    Overlay overlay();
}
