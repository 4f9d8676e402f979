package org.queuewright.ide.internal.launch;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.queuewright.ide.internal.plots.PlotsView;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.ide.internal.runs.Runs;
import org.queuewright.ide.internal.widgets.Widgets;

/** Carries one run from its job to the store, so seldom that showing it takes little of the UI thread. */
final class Delivery {
    private static final long LEAST_GAP = TimeUnit.MILLISECONDS.toNanos(250);

    private final Display display = Display.getCurrent();
    private final IWorkbenchPage page;
    private final Run begun;
    private volatile boolean underway;
    private volatile long next = System.nanoTime();
    private long lastCost;
    private boolean plotted;

    Delivery(IWorkbenchPage page, Run begun) {
        this.page = page;
        this.begun = begun;
    }

    /** Passes over the estimates while earlier ones are still being shown, so that nothing piles up. */
    void progress(Supplier<Run> soFar) {
        if (!underway && System.nanoTime() - next >= 0) {
            underway = true;
            Run run = soFar.get();
            Widgets.later(display, () -> {
                long start = System.nanoTime();
                show(run);
                long cost = System.nanoTime() - start;
                // One slow showing, as when a view first opens, must not hold back the next for long.
                next = start + Math.max(LEAST_GAP, 10 * Math.min(cost, lastCost));
                lastCost = cost;
                underway = false;
            });
        }
    }

    void end(Run run) {
        Widgets.later(display, () -> {
            show(run);
            ModelWatch.shared().refresh();
        });
    }

    void refuse(RuntimeException cause) {
        Widgets.later(display, () -> {
            Runs.shared().remove(begun);
            Launcher.refuse(page.getWorkbenchWindow().getShell(), begun.kind(), begun.target(), cause);
        });
    }

    /** The answer of a sweep is a curve, so its plots open by themselves. */
    private void show(Run run) {
        Runs.shared().update(run);
        boolean swept = run.kind() != Run.Kind.VERIFY
                && run.parts().stream().anyMatch(part -> part.result().points().size() > 1);
        if (swept && !plotted && page.getWorkbenchWindow().getShell() != null) {
            plotted = true;
            Launcher.reveal(page, PlotsView.ID);
        }
    }
}
