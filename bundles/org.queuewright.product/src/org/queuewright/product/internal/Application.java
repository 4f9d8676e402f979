package org.queuewright.product.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** The workbench. The arguments after {@code -open} are files; if it is running already, that window opens them. */
public final class Application implements IApplication {
    /** As for the runner, when the fault is not with a model. */
    private static final int CANNOT_START = 4;

    @Override
    public Integer start(IApplicationContext context) {
        // The launcher puts the files last. What comes before belongs to whoever started Eclipse.
        List<Path> files = Arrays.stream((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
                .dropWhile(argument -> !"-open".equals(argument))
                .skip(1)
                .map(argument -> Path.of(argument).toAbsolutePath())
                .toList();
        Location workspace = Platform.getInstanceLocation();
        Path folder = new File(workspace.getURL().getFile()).toPath();
        OpenRequests requests = new OpenRequests(folder);
        try {
            Files.createDirectories(folder);
            if (!workspace.lock()) {
                requests.send(files);
                System.err.println("qw: The workbench is running already, and was asked to come forward.");
                return EXIT_OK;
            }
        } catch (IOException e) {
            return refuse("The workspace " + folder + " cannot be written. Set QW_WORKSPACE to another folder.");
        }
        try {
            return run(new ProductAdvisor(files, requests));
        } finally {
            workspace.release();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }

    private static Integer run(ProductAdvisor advisor) {
        Display display;
        try {
            display = PlatformUI.createDisplay();
        } catch (SWTError | UnsatisfiedLinkError e) {
            return refuse("The workbench needs a display, and on Linux GTK 3: " + e.getMessage());
        }
        try {
            return PlatformUI.createAndRunWorkbench(display, advisor) == PlatformUI.RETURN_RESTART
                    ? EXIT_RESTART
                    : EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    private static Integer refuse(String message) {
        System.err.println("qw: " + message);
        return CANNOT_START;
    }
}
