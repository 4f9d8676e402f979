package org.queuewright.editor.internal.properties;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.queuewright.editor.internal.properties.Choices.Choice;

/** A cell of a table that is picked from a list, or typed. */
final class CellChoiceInput extends Input {
    private static final int VISIBLE_CHOICES = 12;

    private final CCombo combo;
    private final FormContext context;
    private List<Choice> choices = List.of();

    CellChoiceInput(CCombo combo, FormContext context) {
        super(combo, context);
        this.combo = combo;
        this.context = context;
        combo.setVisibleItemCount(VISIBLE_CHOICES);
        combo.addListener(SWT.Selection, event -> commit());
    }

    @Override
    String value() {
        String text = combo.getText().strip();
        // From the end, so that a node named like the hint can still be chosen.
        return choices.stream()
                .filter(choice -> choice.label().equals(text))
                .reduce((first, last) -> last)
                .map(Choice::value)
                .orElse(text);
    }

    @Override
    void display(Slot shown) {
        List<Choice> offered = Choices.of(shown, context);
        if (!offered.equals(choices)) {
            choices = offered;
            combo.setItems(choices.stream().map(Choice::label).toArray(String[]::new));
        }
        combo.select(choices.indexOf(Choices.present(shown)));
    }
}
