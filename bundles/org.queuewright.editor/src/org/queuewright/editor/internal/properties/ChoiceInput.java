package org.queuewright.editor.internal.properties;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.queuewright.editor.internal.properties.Choices.Choice;

/** An attribute that is picked from a list, and committed at once. */
final class ChoiceInput extends Input {
    private final Combo combo;
    private final FormContext context;
    private List<Choice> choices = List.of();

    ChoiceInput(Combo combo, FormContext context) {
        super(combo, context);
        this.combo = combo;
        this.context = context;
        combo.addListener(SWT.Selection, event -> {
            modified();
            commit();
        });
    }

    @Override
    String value() {
        return combo.getSelectionIndex() < 0
                ? ""
                : choices.get(combo.getSelectionIndex()).value();
    }

    @Override
    void display(Slot shown) {
        choices = Choices.of(shown, context);
        combo.setData("values", choices.stream().map(Choice::value).toList());
        Controls.fill(combo, choices.stream().map(Choice::label).toList(), choices.indexOf(Choices.present(shown)));
    }
}
