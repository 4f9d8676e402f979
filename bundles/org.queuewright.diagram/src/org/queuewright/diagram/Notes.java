package org.queuewright.diagram;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.queuewright.diagram.internal.NotePlacement;
import org.queuewright.model.qnet.Element;

/** The notes of an overlay on a diagram. None covers anything: one for which there is no room is left out. */
public final class Notes {
    private final Diagram diagram;
    private final Overlay drawn;
    private final List<Size> sizes;
    private final Map<Element, PlacedNote> placed;

    private record Size(int width, int height) {}

    private Notes(Diagram diagram, Overlay drawn, List<Size> sizes, Map<Element, PlacedNote> placed) {
        this.diagram = diagram;
        this.drawn = drawn;
        this.sizes = sizes;
        this.placed = Collections.unmodifiableMap(placed);
    }

    public static Notes of(Diagram diagram, Overlay overlay) {
        return new Notes(diagram, overlay, sizes(diagram, overlay), NotePlacement.place(diagram, overlay));
    }

    /** The same as {@link #of}, but quick while only the numbers on cards change, as from frame to frame. */
    public Notes next(Diagram newDiagram, Overlay overlay) {
        if (newDiagram == diagram && overlay == drawn) {
            return this;
        }
        if (newDiagram != diagram
                || !sizes(diagram, overlay).equals(sizes)
                || placed.values().stream().anyMatch(PlacedNote.Tag.class::isInstance)
                || diagram.links().stream()
                        .anyMatch(shape -> !overlay.mark(shape.link()).note().isEmpty())) {
            return of(newDiagram, overlay);
        }
        Map<Element, PlacedNote> renewed = new LinkedHashMap<>();
        for (NodeShape shape : diagram.nodes()) {
            if (placed.get(shape.node()) instanceof PlacedNote.Card card) {
                renewed.put(
                        shape.node(),
                        new PlacedNote.Card(overlay.mark(shape.node()).note(), card.box(), card.stem()));
            }
        }
        return new Notes(diagram, overlay, sizes, renewed);
    }

    /** By their node or link. */
    public Map<Element, PlacedNote> placed() {
        return placed;
    }

    private static List<Size> sizes(Diagram diagram, Overlay overlay) {
        return diagram.nodes().stream()
                .map(shape -> overlay.mark(shape.node()).note())
                .map(note -> new Size(note.width(), note.height()))
                .toList();
    }
}
