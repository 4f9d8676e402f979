package org.queuewright.ide.internal.plots;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.queuewright.core.io.OutputFile;
import org.queuewright.report.plot.Charts;
import org.queuewright.report.plot.Plot;
import org.queuewright.report.plot.Theme;

/** The files that a plot is saved as. They are for paper, so they are always light. */
public enum PlotFile {
    PNG,
    SVG;

    private static final int WIDTH = 720;
    private static final int PATH_WIDTH = 1080;
    private static final double ZOOM = 2;

    public void write(Plot plot, Path file) throws IOException {
        int width = plot.wide() ? PATH_WIDTH : WIDTH;
        int height = plot.height() + Card.TITLE;
        OutputFile.write(
                file,
                this == PNG
                        ? Charts.png(plot, Theme.LIGHT, width, height, ZOOM)
                        : Charts.svg(plot, Theme.LIGHT, width, height).getBytes(StandardCharsets.UTF_8));
    }
}
