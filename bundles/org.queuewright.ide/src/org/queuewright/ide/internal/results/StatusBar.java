package org.queuewright.ide.internal.results;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.queuewright.ide.internal.launch.Launcher;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.ide.internal.widgets.Widgets;
import org.queuewright.report.internal.Digits;

/** The line above the table: the headline, the progress of a run, and the way to its details. */
final class StatusBar {
    private static final int TICKS = 1000;

    private final Label icon;
    private final CLabel headline;
    private final ProgressBar progress;
    private final Link link;
    private Optional<Run> shown = Optional.empty();

    StatusBar(Composite parent) {
        Composite bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .extendedMargins(2, 8, 0, 0)
                .spacing(4, 0)
                .applyTo(bar);
        GridDataFactory.fillDefaults().applyTo(bar);
        // A label drops its own image when its text does not fit.
        icon = new Label(bar, SWT.NONE);
        GridDataFactory.swtDefaults().hint(16, 16).indent(2, 0).applyTo(icon);
        headline = new CLabel(bar, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(headline);
        progress = new ProgressBar(bar, SWT.NONE);
        progress.setMaximum(TICKS);
        GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(progress);
        link = new Link(bar, SWT.NONE);
        GridDataFactory.swtDefaults().applyTo(link);
        link.addListener(
                SWT.Selection,
                event -> shown.ifPresent(run -> {
                    if (run.state() == Run.State.RUNNING) {
                        Launcher.stop(run);
                    } else {
                        new DetailsDialog(link.getShell(), run).open();
                    }
                }));
    }

    void show(Optional<Run> run) {
        shown = run;
        Headline line = run.map(Headline::of).orElse(Headline.NONE);
        ISharedImages images = PlatformUI.getWorkbench().getSharedImages();
        headline.setText(LegacyActionTools.escapeMnemonics(line.text()));
        Widgets.show(icon, line.severity() != Headline.Severity.NONE);
        icon.setImage(
                switch (line.severity()) {
                    case NONE -> null;
                    case DOUBT -> images.getImage(ISharedImages.IMG_OBJS_WARN_TSK);
                    case FAULT -> images.getImage(ISharedImages.IMG_OBJS_ERROR_TSK);
                });
        boolean running = run.filter(each -> each.state() == Run.State.RUNNING).isPresent();
        Widgets.show(progress, running);
        progress.setSelection((int) (TICKS * run.map(Run::progress).orElse(0.0)));
        Widgets.show(link, run.isPresent());
        int notices =
                running ? 0 : run.map(each -> Headline.notices(each).size()).orElse(0);
        String text = "<a>"
                + (running ? "Stop" : notices > 0 ? "Details, with " + Digits.count(notices, "warning") : "Details")
                + "</a>";
        if (!text.equals(link.getText())) {
            link.setText(text);
            link.requestLayout();
        }
    }
}
