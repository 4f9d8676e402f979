package org.queuewright.report.plot;

import java.util.List;

/**
 * What to draw, whatever draws it: panels, one above the other, that share both axes' names and the range of x.
 *
 * @param caption how to read it, and what it leaves out
 */
public record Plot(String title, String caption, Axis x, Axis y, List<Panel> panels) {
    public Plot {
        panels = List.copyOf(panels);
    }

    /** A plot of one panel. */
    public static Plot of(String title, String caption, Axis x, Axis y, List<Layer> layers) {
        return new Plot(title, caption, x, y, List.of(new Panel("", layers)));
    }

    /**
     * The name of an axis, with its unit.
     *
     * @param whole whether its values are whole numbers
     * @param categories the names of the places 0, 1, 2 and so on, or none for an axis of numbers
     */
    public record Axis(String label, boolean whole, List<String> categories) {
        public Axis {
            categories = List.copyOf(categories);
        }

        public Axis(String label, boolean whole) {
            this(label, whole, List.of());
        }
    }

    /** Layers are drawn in their order. */
    public record Panel(String name, List<Layer> layers) {
        public Panel {
            layers = layers.stream().filter(layer -> !layer.data().isEmpty()).toList();
        }
    }

    /** Whether it shows paths, which need the whole width of a page. */
    public boolean wide() {
        return panels.stream()
                .flatMap(panel -> panel.layers().stream())
                .anyMatch(layer -> layer.kind().isPath());
    }

    /** A height that suits it, in pixels, without its title. */
    public int height() {
        return panels.size() == 1 ? 330 : 90 + panels.size() * Math.max(54, Math.min(110, 480 / panels.size()));
    }
}
