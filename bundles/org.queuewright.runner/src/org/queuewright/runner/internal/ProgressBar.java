package org.queuewright.runner.internal;

import java.nio.file.Path;
import java.util.Locale;
import org.queuewright.study.Monitor;
import org.queuewright.study.Progress;

/** Shows progress on a terminal, in one line that it erases again, and passes on the user's wish to stop. */
final class ProgressBar implements Monitor, AutoCloseable {
    private static final long QUIET_NANOS = 300_000_000;
    private static final long REFRESH_NANOS = 100_000_000;
    private static final int BAR_WIDTH = 20;
    // Line wrap is off while the bar is drawn, since a line that wrapped could not be erased.
    private static final String ERASE = "\r\u001b[K";
    private static final String WRAP_OFF = "\u001b[?7l";
    private static final String WRAP_ON = "\u001b[?7h";

    private final Terminal terminal;
    private final String label;
    private long due = System.nanoTime() + QUIET_NANOS;
    private boolean drawn;

    /** The label goes before the model's name. */
    ProgressBar(Terminal terminal, String label) {
        this.terminal = terminal;
        this.label = label;
    }

    @Override
    public void progress(Progress progress) {
        if (!terminal.live() || System.nanoTime() - due < 0) {
            return;
        }
        due = System.nanoTime() + REFRESH_NANOS;
        drawn = true;
        int percent = (int) Math.max(0, Math.min(100, 100 * progress.overall()));
        int filled = percent * BAR_WIDTH / 100;
        String line = String.format(
                Locale.ROOT,
                "%s%s %3d%%  %s%s%s%s",
                "█".repeat(filled),
                "░".repeat(BAR_WIDTH - filled),
                percent,
                label,
                Path.of(progress.heading().model()).getFileName(),
                progress.heading().experiment().map(name -> ", " + name).orElse(""),
                progress.points() > 1 ? ", point " + (progress.point() + 1) + " of " + progress.points() : "");
        terminal.show(ERASE + WRAP_OFF + line + WRAP_ON);
    }

    @Override
    public boolean cancelled() {
        return terminal.interrupted().getAsBoolean();
    }

    @Override
    public void close() {
        if (drawn) {
            terminal.show(ERASE);
        }
    }
}
