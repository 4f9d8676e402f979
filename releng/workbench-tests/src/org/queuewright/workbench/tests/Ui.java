package org.queuewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.queuewright.ide.internal.ModelFiles;

/** The running workbench. Tests run on its UI thread, so they wait by dispatching its events. */
final class Ui {
    static final Path EXAMPLES = Path.of("../../examples").toAbsolutePath().normalize();

    private static final long PATIENCE_SECONDS = 30;

    private Ui() {}

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static IEditorPart open(Path file) {
        ModelFiles.open(page(), file);
        settle();
        return page().getActiveEditor();
    }

    static void settle() {
        boolean busy = true;
        while (busy) {
            busy = Display.getCurrent().readAndDispatch();
        }
    }

    static void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        settle();
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() < deadline, "waited in vain for " + what);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
            settle();
        }
    }

    static <T extends Control> Stream<T> controls(Control root, Class<T> type) {
        Stream<T> below = root instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(child -> controls(child, type))
                : Stream.empty();
        return type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), below) : below;
    }

    static Optional<Button> button(Control root, String label) {
        return controls(root, Button.class)
                .filter(button -> button.getText().replace("&", "").startsWith(label))
                .findFirst();
    }

    static void press(Control button) {
        button.notifyListeners(SWT.Selection, new Event());
    }

    /** Runs what should bring up a dialog, and presses one of its buttons. */
    static void answer(String label, Runnable cause) {
        inDialog(label, cause, dialog -> press(button(dialog, label).orElseThrow()));
    }

    /** Runs what should bring up a dialog with this button, and hands that dialog to the user, who must close it. */
    static void inDialog(String label, Runnable cause, Consumer<Shell> user) {
        AtomicBoolean done = new AtomicBoolean();
        Display display = Display.getCurrent();
        Runnable watcher = new Runnable() {
            @Override
            public void run() {
                Optional<Shell> dialog = Arrays.stream(display.getShells())
                        .filter(shell -> shell.getParent() != null && shell.isVisible())
                        .filter(shell -> button(shell, label).isPresent())
                        .findFirst();
                if (dialog.isEmpty()) {
                    display.timerExec(20, this);
                    return;
                }
                done.set(true);
                try {
                    user.accept(dialog.get());
                } catch (RuntimeException | AssertionError e) {
                    dialog.get().close();
                    throw e;
                }
            }
        };
        display.timerExec(20, watcher);
        try {
            cause.run();
            await("a dialog with the button " + label, done::get);
        } finally {
            display.timerExec(-1, watcher);
        }
    }
}
