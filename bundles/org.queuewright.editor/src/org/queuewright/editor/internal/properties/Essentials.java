package org.queuewright.editor.internal.properties;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** Repeats on a station's first tab the few fields that describe most stations in full. It fills two rows. */
record Essentials(Field capacity, Field count, Field service) implements Part {
    /** None, so that a problem leads to the field's own tab, where it is never hidden. */
    @Override
    public Stream<String> keys(EClass subject) {
        return Stream.empty();
    }

    @Override
    public View create(Composite grid, FormContext context) {
        View queue = capacity.create(grid, context);
        int first = grid.getChildren().length;
        View group = Controls.create(List.of(count, service), grid, context);
        List<Control> groupControls = Stream.of(grid.getChildren()).skip(first).toList();
        Label instead = new Label(grid, SWT.NONE);
        Controls.stretched().align(SWT.FILL, SWT.CENTER).span(2, 1).applyTo(instead);
        Controls.reveal(instead, false);
        return station -> {
            List<Element> groups = Slot.children(station, Literals.SERVER);
            boolean single = groups.size() == 1;
            groupControls.forEach(control -> Controls.reveal(control, single));
            instead.setText(
                    groups.isEmpty()
                            ? "No servers yet: add them on the Servers tab."
                            : groups.size() + " groups of servers: see the Servers tab.");
            Controls.reveal(instead, !single);
            queue.show(station);
            group.show(single ? groups.get(0) : null);
        };
    }
}
