package org.queuewright.editor.internal.properties;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** A label, a control, and the attribute's problems under it. */
final class FieldView implements View {
    private final Field field;
    private final FormContext context;
    private final Input input;
    private final DistributionView distribution;
    private final Message message;
    private Slot slot;

    FieldView(Composite grid, Field field, FormContext context) {
        this.field = field;
        this.context = context;
        if (field.wide()) {
            finishRow(grid);
        }
        Label label = new Label(grid, SWT.NONE);
        label.setText(field.label());
        Composite cell = Controls.grid(grid, listsMeasures() ? 2 : 1);
        boolean prose = field.feature() == Literals.ELEMENT__DESCRIPTION;
        Controls.stretched()
                .grab(true, prose)
                .span(field.wide() ? Controls.columns(grid) - 1 : 1, 1)
                .applyTo(cell);

        distribution = field.feature().getEType() == Literals.DISTRIBUTION
                ? new DistributionView(cell, field, context, this::explain)
                : null;
        if (distribution != null) {
            input = distribution.input();
        } else if (field.chosen()) {
            input = new ChoiceInput(Controls.combo(cell), context);
        } else {
            input = new TextInput(new Text(cell, SWT.BORDER | (prose ? SWT.MULTI | SWT.WRAP : SWT.SINGLE)), context);
        }
        Control control = input.control();
        int lineHeight = control instanceof Text text ? text.getLineHeight() : 0;
        Controls.stretched().applyTo(control);
        if (prose) {
            Controls.stretched().grab(true, true).hint(0, lineHeight).applyTo(control);
        } else if (listsMeasures()) {
            MeasureMenu.addBeside((Text) control);
        }
        int spare = control.computeSize(SWT.DEFAULT, SWT.DEFAULT).y - label.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .indent(0, prose ? 2 : spare / 2)
                .applyTo(label);
        String help = field.help().isEmpty() ? null : field.help();
        label.setToolTipText(help);
        // Under a distribution a tooltip would hide what the check says.
        control.setToolTipText(distribution == null ? help : null);
        message = distribution == null ? new Message(cell) : distribution.message();
        input.onTyping(this::update);
    }

    @Override
    public void show(Element subject) {
        if (subject != null) {
            slot = new Slot(subject, field);
            String key = field.key(subject.eClass());
            Controls.keyed(input.control(), key);
            message.key(key + ".problem");
            if (distribution != null) {
                distribution.key(key);
            }
            input.show(slot);
            update();
        }
    }

    private boolean listsMeasures() {
        return field.feature() == Literals.EXPERIMENT__MEASURES;
    }

    private void update() {
        if (distribution != null) {
            distribution.update();
        }
        explain();
    }

    /** What is known of the typed text comes before what validation said of the committed one. */
    private void explain() {
        input.refusal()
                .or(() -> distribution == null ? Optional.empty() : distribution.error())
                .or(() -> listsMeasures() ? MeasureMenu.error(input.value()) : Optional.empty())
                .ifPresentOrElse(
                        message::error, () -> message.show(input.typed() ? List.of() : context.problems(slot)));
    }

    private static void finishRow(Composite grid) {
        int used = Arrays.stream(grid.getChildren())
                .map(child -> (GridData) child.getLayoutData())
                .mapToInt(data -> data.exclude ? 0 : data.horizontalSpan)
                .sum();
        int left = Math.floorMod(-used, Controls.columns(grid));
        if (left > 0) {
            Controls.stretched().span(left, 1).applyTo(new Label(grid, SWT.NONE));
        }
    }
}
