package org.queuewright.ide.internal.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A drop-down list of values. Offering the same again leaves it alone, so that progress does not close it. */
public final class Choice<T> {
    private final Combo combo;
    private List<T> values = List.of();

    /** The listener hears only of the user's choices. The width is a hint, in pixels. */
    public Choice(Composite parent, String purpose, int width, Consumer<T> listener) {
        combo = new Combo(parent, SWT.READ_ONLY);
        combo.setToolTipText(purpose);
        combo.setVisibleItemCount(20);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(width, SWT.DEFAULT)
                .applyTo(combo);
        combo.addListener(SWT.Selection, event -> {
            if (combo.getSelectionIndex() >= 0) {
                listener.accept(values.get(combo.getSelectionIndex()));
            }
        });
    }

    public void offer(List<T> offered, Function<T, String> label, T chosen) {
        values = List.copyOf(offered);
        String[] labels = values.stream().map(label).toArray(String[]::new);
        if (!Arrays.equals(labels, combo.getItems())) {
            combo.setItems(labels);
        }
        if (combo.getSelectionIndex() != values.indexOf(chosen)) {
            combo.select(values.indexOf(chosen));
        }
    }

    public void setVisible(boolean visible) {
        Widgets.show(combo, visible);
    }
}
