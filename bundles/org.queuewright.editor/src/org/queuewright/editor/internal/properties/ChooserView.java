package org.queuewright.editor.internal.properties;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.queuewright.model.Elements;
import org.queuewright.model.References;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.NamedElement;
import org.queuewright.model.qnet.Server;

/** A list of children on one line, above the parts that show the chosen one. */
final class ChooserView implements View {
    private final Chooser chooser;
    private final FormContext context;
    private final Combo combo;
    private final ListButtons buttons;
    private final Message message;
    private final Composite body;
    private final View parts;
    private Element subject;
    private List<Element> children = List.of();

    ChooserView(Composite grid, Chooser chooser, FormContext context) {
        this.chooser = chooser;
        this.context = context;
        Composite line = Controls.grid(grid, chooser.managed() ? 6 : 2);
        Controls.filling(grid).grab(true, false).applyTo(line);
        new Label(line, SWT.NONE).setText(chooser.label());
        combo = Controls.keyed(Controls.combo(line), Elements.tag(chooser.kind()) + ".chooser");
        Controls.stretched().applyTo(combo);
        combo.addListener(SWT.Selection, event -> context.choose(subject, children.get(combo.getSelectionIndex())));
        buttons = chooser.managed() ? new ListButtons(line, chooser.kind(), true, context, () -> {}) : null;
        message = new Message(grid);
        body = Controls.grid(grid, Controls.columns(grid));
        Controls.filling(grid).applyTo(body);
        parts = Controls.create(chooser.parts(), body, context);
    }

    @Override
    public void show(Element parent) {
        subject = parent;
        children = Slot.children(parent, chooser.kind());
        Element chosen = ChosenChild.among(parent, children);
        Controls.fill(
                combo,
                IntStream.range(0, children.size()).mapToObj(this::label).toList(),
                chosen == null ? -1 : children.indexOf(chosen));
        combo.setEnabled(chosen != null);
        if (buttons != null) {
            buttons.show(parent, children, chosen);
        }
        if (chosen == null) {
            message.remark(chooser.empty());
        } else {
            message.show(context.problems(problem -> problem.element() == chosen && problem.feature() == null));
        }
        Controls.reveal(body, chosen != null);
        parts.show(chosen);
    }

    private String label(int index) {
        if (children.get(index) instanceof Server server) {
            return "Group " + (index + 1) + " of " + children.size() + ":  " + Objects.toString(server.getCount(), "1")
                    + " × " + Objects.toString(server.getService(), "service by class");
        }
        return References.normal(((NamedElement) children.get(index)).getName());
    }
}
