package org.queuewright.workbench.tests;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Takes the pictures of the manual, if the variable {@code QW_SCREENSHOTS} names a folder for them. */
final class Screenshots {
    private static final String FOLDER = System.getenv("QW_SCREENSHOTS");

    /** GTK paints, and ends its animations, by a clock of its own. */
    private static final int PAINTING_MILLISECONDS = 1200;

    private static final int STATUS_LINE = 32;

    private Screenshots() {}

    static void take(String name, Composite subject) {
        take(name, subject, subject.getClientArea());
    }

    /** Of the upper left part. */
    static void take(String name, Composite subject, int width, int height) {
        take(name, subject, new Rectangle(0, 0, width, height));
    }

    /** Of the subject, and the views beside and below it. */
    static void takeWithViews(String name, Composite subject) {
        Shell window = subject.getShell();
        Rectangle area = subject.getDisplay().map(subject, window, subject.getClientArea());
        area.width = window.getClientArea().width - area.x;
        area.height = window.getClientArea().height - STATUS_LINE - area.y;
        take(name, window, area);
    }

    private static void take(String name, Composite subject, Rectangle area) {
        if (FOLDER == null) {
            return;
        }
        Display display = subject.getDisplay();
        // A tool tip would leave a hole in the picture.
        display.setCursorLocation(display.getBounds().width - 1, display.getBounds().height - 1);
        Ui.await("the work in the background", Job.getJobManager()::isIdle);
        AtomicBoolean painted = new AtomicBoolean();
        display.timerExec(PAINTING_MILLISECONDS, () -> painted.set(true));
        Ui.await("the painting", painted::get);
        Image image = new Image(display, area.width, area.height);
        GC screen = new GC(subject);
        screen.copyArea(image, area.x, area.y);
        screen.dispose();
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {image.getImageData()};
        image.dispose();
        loader.save(Path.of(FOLDER, name + ".png").toString(), SWT.IMAGE_PNG);
    }
}
