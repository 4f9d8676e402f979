package org.queuewright.editor.internal.figures;

import java.util.function.Consumer;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;
import org.queuewright.diagram.Box;
import org.queuewright.diagram.Colour;
import org.queuewright.diagram.Pen;

/** Pixels of whatever a pen can draw. */
public final class Pictures {
    private Pictures() {}

    /** The caller disposes of the image. */
    public static Image image(Box box, double scale, Colour background, Consumer<Pen> painter) {
        Image image =
                new Image(Display.getCurrent(), Math.max(1, (int) Math.round(box.width() * scale)), Math.max(1, (int)
                        Math.round(box.height() * scale)));
        GC gc = new GC(image);
        gc.setBackground(GraphicsPen.colour(background));
        gc.fillRectangle(image.getBounds());
        SWTGraphics graphics = new SWTGraphics(gc);
        graphics.scale(scale);
        graphics.translate((float) -box.left(), (float) -box.top());
        GraphicsPen.paint(graphics, scale, painter);
        graphics.dispose();
        gc.dispose();
        return image;
    }

    public static ImageData opaque(Box box, double scale, Colour background, Consumer<Pen> painter) {
        Image image = image(box, scale, background, painter);
        ImageData data = image.getImageData();
        image.dispose();
        return data;
    }

    /** Not every platform can draw on a clear image, so opacity is told from one picture on black and one on white. */
    static ImageData clear(Box box, double scale, Consumer<Pen> painter) {
        ImageData black = opaque(box, scale, new Colour(0), painter);
        ImageData white = opaque(box, scale, new Colour(0xffffff), painter);
        ImageData data = new ImageData(black.width, black.height, 24, new PaletteData(0xff0000, 0xff00, 0xff));
        for (int y = 0; y < data.height; y++) {
            for (int x = 0; x < data.width; x++) {
                RGB dark = black.palette.getRGB(black.getPixel(x, y));
                int alpha = Math.min(255, 255 - white.palette.getRGB(white.getPixel(x, y)).green + dark.green);
                data.setAlpha(x, y, alpha);
                data.setPixel(
                        x,
                        y,
                        undimmed(dark.red, alpha) << 16
                                | undimmed(dark.green, alpha) << 8
                                | undimmed(dark.blue, alpha));
            }
        }
        return data;
    }

    private static int undimmed(int value, int alpha) {
        return Math.min(255, value * 255 / Math.max(1, alpha));
    }
}
