package org.queuewright.editor.internal.properties;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;

/** An attribute that is typed. */
final class TextInput extends Input {
    private final Text text;

    TextInput(Text text, FormContext context) {
        super(text, context);
        this.text = text;
        if ((text.getStyle() & SWT.MULTI) != 0) {
            // It wraps, but holds one paragraph: Enter and Tab do what they do in the other fields.
            text.addListener(SWT.KeyDown, event -> {
                if (event.character == SWT.CR) {
                    event.doit = false;
                    commit();
                }
            });
            text.addListener(
                    SWT.Traverse,
                    event -> event.doit |=
                            event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        }
    }

    @Override
    String value() {
        return text.getText().replaceAll("\\R", " ");
    }

    @Override
    void display(Slot shown) {
        text.setMessage(shown.field().hint());
        if (!text.getText().equals(shown.text())) {
            text.setText(shown.text());
        }
    }
}
