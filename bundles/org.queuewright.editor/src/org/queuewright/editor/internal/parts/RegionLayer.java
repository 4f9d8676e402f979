package org.queuewright.editor.internal.parts;

import java.util.List;
import org.eclipse.draw2d.FreeformLayer;
import org.queuewright.diagram.RegionShape;
import org.queuewright.diagram.Theme;
import org.queuewright.editor.internal.figures.PenFigure;

/** The outlines of the regions, behind the nodes. They are repainted only when they change, not with each frame of a playback. */
final class RegionLayer extends FreeformLayer {
    private static final int MARGIN = 4;

    private final NetworkViewer viewer;
    private final PenFigure figure;
    private List<RegionShape> shown = List.of();
    private Theme shownTheme;

    RegionLayer(NetworkViewer viewer) {
        this.viewer = viewer;
        figure = new PenFigure(viewer::zoom);
        setEnabled(false);
    }

    void show(List<RegionShape> regions) {
        Theme theme = viewer.theme();
        if (theme != shownTheme || !regions.equals(shown)) {
            figure.show(
                    regions.stream()
                            .flatMap(region -> region.outlines().stream())
                            .map(box -> box.grown(MARGIN))
                            .toList(),
                    pen -> regions.forEach(region -> region.paint(pen, theme)));
            // Even an empty figure would stretch the sheet to the origin.
            removeAll();
            if (regions.stream().anyMatch(region -> !region.outlines().isEmpty())) {
                add(figure);
            }
        }
        shown = regions;
        shownTheme = theme;
    }
}
