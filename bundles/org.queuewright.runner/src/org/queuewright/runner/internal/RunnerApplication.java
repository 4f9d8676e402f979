package org.queuewright.runner.internal;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** The command line as an Equinox application, with the same arguments, output and exit codes. */
public final class RunnerApplication implements IApplication {
    @Override
    public Integer start(IApplicationContext context) {
        context.applicationRunning();
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        int exitCode = Main.run(arguments);
        // Eclipse's native launcher answers any exit code but 0 with a report on the JVM, unless
        // the exit data is empty. Without that launcher, the empty data would be a line on stdout.
        if (System.getProperty("eclipse.launcher") != null) {
            System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        }
        return exitCode;
    }

    @Override
    public void stop() {
        // A run holds nothing that outlives the process.
    }
}
