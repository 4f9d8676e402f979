package org.queuewright.editor.internal.actions;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.queuewright.core.io.OutputFile;
import org.queuewright.diagram.Box;
import org.queuewright.diagram.Svg;
import org.queuewright.diagram.Theme;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.editor.internal.document.FileDialogs;
import org.queuewright.editor.internal.figures.Pictures;
import org.queuewright.editor.internal.parts.Scene;

/** Writes the diagram as a picture, with any results that it shows. Pictures are for paper, so they are always light. */
enum Export {
    PNG,
    SVG;

    /** 288 dots an inch. */
    private static final double SCALE = 3;

    private static final double SMALLEST_SCALE = 0.5;
    private static final double MOST_PIXELS = 30e6;
    private static final double LONGEST_SIDE = 16_000;

    String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    void ask(Shell shell, Scene scene, Path folder, String modelName) {
        Box box = scene.diagram().bounds(scene.overlay()).grown(Svg.MARGIN);
        double scale = Math.min(
                SCALE,
                Math.min(
                        Math.sqrt(MOST_PIXELS / box.width() / box.height()),
                        LONGEST_SIDE / Math.max(box.width(), box.height())));
        String title = "Export as " + this;
        if (this == PNG && scale < SMALLEST_SCALE) {
            MessageDialog.openInformation(
                    shell, title, "This diagram is too large for a PNG that can be read. Export it as SVG.");
            return;
        }
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(title);
        dialog.setOverwrite(true);
        dialog.setFilterExtensions(new String[] {"*." + extension()});
        dialog.setFilterPath(folder.toString());
        dialog.setFileName(modelName.replaceFirst("\\.qnet$", "") + "." + extension());
        String chosen = dialog.open();
        if (chosen != null) {
            try {
                OutputFile.write(
                        Path.of(chosen),
                        this == PNG
                                ? png(scene, box, scale)
                                : Svg.of(scene.diagram(), Theme.LIGHT, scene.overlay())
                                        .getBytes(StandardCharsets.UTF_8));
            } catch (IOException e) {
                MessageDialog.openError(shell, title, chosen + " cannot be written: " + FileDialogs.reason(e));
            }
        }
    }

    private static byte[] png(Scene scene, Box box, double scale) {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {
            Pictures.opaque(
                    box,
                    scale,
                    Theme.LIGHT.colour(Ink.PAPER),
                    pen -> scene.diagram().paint(pen, Theme.LIGHT, scene.overlay()))
        };
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        return bytes.toByteArray();
    }
}
