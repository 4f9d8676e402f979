package org.queuewright.ide.internal.launch;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.queuewright.study.Monitor;

/** Work on a run, away from the UI thread. It is cancelled when the workbench ends. */
public abstract class BackgroundJob extends Job {
    static {
        PlatformUI.getWorkbench().addWorkbenchListener(new IWorkbenchListener() {
            @Override
            public boolean preShutdown(IWorkbench workbench, boolean forced) {
                return true;
            }

            @Override
            public void postShutdown(IWorkbench workbench) {
                getJobManager().cancel(BackgroundJob.class);
                try {
                    getJobManager().join(BackgroundJob.class, null);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
            }
        });
    }

    protected BackgroundJob(String name) {
        super(name);
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == BackgroundJob.class;
    }

    /** Passes the job's cancelling on to a study. */
    protected static Monitor cancelling(IProgressMonitor progress) {
        return new Monitor() {
            @Override
            public boolean cancelled() {
                return progress.isCanceled();
            }
        };
    }
}
