package org.queuewright.editor;

import java.util.Optional;
import org.eclipse.swt.widgets.Shell;
import org.queuewright.core.data.DataContext;

/**
 * Finds a distribution for measured data. Another bundle offers it to every field of a distribution by the extension
 * point {@code org.queuewright.editor.fitters}.
 */
public interface DataFitter {
    /** Asks the user, and returns the text of the distribution that was chosen. */
    Optional<String> choose(Shell parent, DataContext context);
}
