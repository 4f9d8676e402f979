package org.queuewright.ide.internal.plots;

import java.util.Optional;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.queuewright.report.plot.Charts;
import org.queuewright.report.plot.Plot;
import org.queuewright.report.plot.Theme;

/** A plot's place in the gallery, and its picture while it is in view. */
final class Card {
    /** The height of a plot's title, in pixels. */
    static final int TITLE = 30;

    private final Plot plot;
    private Rectangle bounds = new Rectangle(0, 0, 0, 0);
    private Optional<Drawn> drawn = Optional.empty();

    private boolean failed;

    /** What a picture depends on. The zoom is the screen's, in percent. */
    record Look(Theme theme, int width, int height, int zoom) {}

    /** The pixels go to the image, and only the places of values are kept. */
    private record Drawn(Card of, Look look, Image image, Charts.Picture spots) {}

    Card(Plot plot) {
        this.plot = plot;
    }

    Plot plot() {
        return plot;
    }

    /** Of the picture, from the top of the gallery. */
    Rectangle bounds() {
        return bounds;
    }

    void place(Rectangle where) {
        bounds = where;
    }

    /** Drawing it failed, and is not tried again. */
    void giveUp() {
        failed = true;
    }

    boolean has(Look look) {
        return failed
                || drawn.filter(each -> each.of() == this && each.look().equals(look))
                        .isPresent();
    }

    /** Shows the picture of the card that it replaces until it has its own, which spares a flicker. */
    void inherit(Card old) {
        drawn = old.drawn;
        old.drawn = Optional.empty();
    }

    /** For any thread. */
    static ImageData pixels(Charts.Picture picture) {
        ImageData data = new ImageData(picture.width(), picture.height(), 24, new PaletteData(0xff0000, 0xff00, 0xff));
        for (int row = 0; row < picture.height(); row++) {
            data.setPixels(0, row, picture.width(), picture.pixels(), row * picture.width());
        }
        return data;
    }

    void take(Display display, Look look, Charts.Picture picture, ImageData data) {
        release();
        ImageDataProvider provider = zoom ->
                zoom == look.zoom() ? data : data.scaledTo(look.width() * zoom / 100, look.height() * zoom / 100);
        drawn = Optional.of(new Drawn(
                this, look, new Image(display, provider), new Charts.Picture(0, 0, new int[0], picture.spots())));
    }

    void paint(GC graphics, int scrolled) {
        drawn.ifPresent(each -> graphics.drawImage(
                each.image(),
                0,
                0,
                each.look().width(),
                each.look().height(),
                bounds.x,
                bounds.y - scrolled,
                bounds.width,
                bounds.height));
    }

    Optional<String> valuesAt(int x, int y) {
        return drawn.flatMap(each -> each.spots().hoverText(x - bounds.x, y - bounds.y));
    }

    void release() {
        drawn.ifPresent(each -> each.image().dispose());
        drawn = Optional.empty();
    }
}
