package org.queuewright.product.internal;

import java.util.List;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;

/** Switches to the light or the dark theme, and keeps the choice. */
@SuppressWarnings("restriction") // Eclipse has no public API for its themes.
final class ThemeAction extends Action {
    private final IWorkbenchWindow window;
    private final IThemeEngine engine;
    private final String theme;

    private ThemeAction(IWorkbenchWindow window, String label, String theme) {
        super(label, AS_RADIO_BUTTON);
        this.window = window;
        this.theme = theme;
        engine = window.getService(IThemeEngine.class);
        setEnabled(engine != null);
        setChecked(isActive());
    }

    static List<ThemeAction> choices(IWorkbenchWindow window) {
        return List.of(
                new ThemeAction(window, "&Light", "org.eclipse.e4.ui.css.theme.e4_default"),
                new ThemeAction(window, "&Dark", "org.eclipse.e4.ui.css.theme.e4_dark"));
    }

    @Override
    public void run() {
        if (!isChecked() || isActive()) {
            return;
        }
        engine.setTheme(theme, true);
        String question = "Parts of the window keep their old colours until Queuewright starts again.";
        if (MessageDialog.open(
                        MessageDialog.QUESTION, window.getShell(), "Theme", question, SWT.NONE, "Restart Now", "Later")
                == 0) {
            window.getWorkbench().restart(false);
        }
    }

    private boolean isActive() {
        return engine != null
                && engine.getActiveTheme() != null
                && theme.equals(engine.getActiveTheme().getId());
    }
}
