package org.queuewright.editor.internal.actions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.queuewright.diagram.AutoLayout;
import org.queuewright.diagram.Diagram;
import org.queuewright.diagram.Layout;
import org.queuewright.editor.internal.parts.NetworkViewer;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Node;

/** Lays the diagram out in the background. If that takes a while, a bar shows how far it is and can stop it. */
public final class LayoutRunner {
    private static final int PATIENCE_MILLISECONDS = 250;
    private static final int TICK_MILLISECONDS = 100;

    private final NetworkViewer viewer;
    private final Display display;
    private final Composite bar;
    private final ProgressBar progress;
    private final Runnable tick = this::tick;
    private Job job;
    private volatile double share;

    /** The parent has a grid layout. */
    public LayoutRunner(Composite parent, NetworkViewer viewer) {
        this.viewer = viewer;
        display = parent.getDisplay();
        bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(bar);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(bar);
        new Label(bar, SWT.NONE).setText("Laying out the diagram…");
        progress = new ProgressBar(bar, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(progress);
        Button cancel = new Button(bar, SWT.PUSH);
        cancel.setText("Cancel");
        cancel.addListener(SWT.Selection, event -> {
            stop();
            if (!viewer.isPlaced()) {
                viewer.place(Layout.NONE);
            }
        });
        bar.addDisposeListener(event -> forget());
        showBar(false);
    }

    /** Finds places for a network that has just been shown, if it has none. The model stays as it is. */
    public void placeIfNeeded(Runnable then) {
        stop();
        if (viewer.isPlaced()) {
            then.run();
        } else {
            start(layout -> {
                viewer.place(layout);
                then.run();
            });
        }
    }

    /** Lays out as an edit. What was deleted meanwhile is left out. */
    void arrange() {
        if (!viewer.isPlaced()) {
            return;
        }
        start(layout -> {
            Diagram now = viewer.scene().diagram();
            Map<Node, Point> places = new HashMap<>(layout.positions());
            places.keySet().removeIf(node -> now.shape(node) == null);
            Map<Link, List<Point>> bends = new HashMap<>(layout.bendpoints());
            bends.keySet().removeIf(link -> now.shape(link) == null);
            viewer.arrange("Lay out", new Layout(places, bends));
            viewer.navigation().start();
        });
    }

    private void start(Consumer<Layout> receiver) {
        stop();
        Diagram diagram = viewer.scene().diagram();
        share = 0;
        job = new Job("Laying out the diagram") {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                Layout layout = Layout.NONE;
                try {
                    layout = AutoLayout.of(diagram, done -> {
                        share = done;
                        return !monitor.isCanceled();
                    });
                    return Status.OK_STATUS;
                } catch (CancellationException e) {
                    return Status.CANCEL_STATUS;
                } finally {
                    deliver(this, layout, receiver);
                }
            }
        };
        job.schedule();
        display.timerExec(PATIENCE_MILLISECONDS, tick);
    }

    private void deliver(Job finished, Layout layout, Consumer<Layout> receiver) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (job == finished) {
                    stop();
                    receiver.accept(layout);
                }
            });
        }
    }

    private void tick() {
        showBar(true);
        progress.setSelection((int) (share * progress.getMaximum()));
        display.timerExec(TICK_MILLISECONDS, tick);
    }

    private void stop() {
        forget();
        showBar(false);
    }

    private void forget() {
        display.timerExec(-1, tick);
        if (job != null) {
            job.cancel();
            job = null;
        }
    }

    private void showBar(boolean shown) {
        GridData data = (GridData) bar.getLayoutData();
        if (data.exclude == shown) {
            data.exclude = !shown;
            bar.setVisible(shown);
            bar.getParent().layout();
        }
    }
}
