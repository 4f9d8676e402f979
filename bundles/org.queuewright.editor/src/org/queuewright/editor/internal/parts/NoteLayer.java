package org.queuewright.editor.internal.parts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.draw2d.FreeformLayer;
import org.queuewright.diagram.PlacedNote;
import org.queuewright.diagram.Theme;
import org.queuewright.editor.internal.figures.PenFigure;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.qnet.Element;

/** The notes of the overlay. Each is a figure of its own, so that a frame repaints only those that changed. */
final class NoteLayer extends FreeformLayer {
    private static final int MARGIN = 4;

    private final NetworkViewer viewer;
    private final Map<Element, PenFigure> figures = new HashMap<>();
    private Map<Element, PlacedNote> shown = Map.of();
    private Theme shownTheme;

    NoteLayer(NetworkViewer viewer) {
        this.viewer = viewer;
        setEnabled(false);
    }

    void show(Map<Element, PlacedNote> notes) {
        Theme theme = viewer.theme();
        shown.keySet().stream()
                .filter(element -> !notes.containsKey(element))
                .forEach(gone -> remove(figures.remove(gone)));
        notes.forEach((element, note) -> {
            if (theme != shownTheme || !note.equals(shown.get(element))) {
                figures.computeIfAbsent(element, key -> newFigure())
                        .show(List.of(note.cover().grown(MARGIN)), pen -> note.paint(pen, theme));
            }
        });
        shown = notes;
        shownTheme = theme;
    }

    boolean shows(Element element) {
        return shown.containsKey(element);
    }

    /** The node or link whose note is at a point. */
    Optional<Element> ownerAt(Point point) {
        return shown.keySet().stream()
                .filter(owner -> shown.get(owner).box().contains(point.x(), point.y()))
                .findFirst();
    }

    private PenFigure newFigure() {
        PenFigure figure = new PenFigure(viewer::zoom);
        add(figure);
        return figure;
    }
}
