package org.queuewright.ide.internal.fit;

import java.util.Optional;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.queuewright.core.data.DataContext;
import org.queuewright.editor.DataFitter;

/** Offers {@link FitDialog} to the editor's forms. */
public final class DialogFitter implements DataFitter {
    @Override
    public Optional<String> choose(Shell parent, DataContext context) {
        FitDialog dialog = new FitDialog(parent, context);
        return dialog.open() == Window.OK ? dialog.expression() : Optional.empty();
    }
}
