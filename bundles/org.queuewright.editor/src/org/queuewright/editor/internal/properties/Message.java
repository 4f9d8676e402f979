package org.queuewright.editor.internal.properties;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.queuewright.model.Problem;

/** A line for a problem or a remark. An icon tells which, since no one colour reads well in every theme. */
final class Message {
    private final Composite line;
    private final Label icon;
    private final Label text;

    Message(Composite parent) {
        line = Controls.grid(parent, 2);
        Controls.stretched().span(Controls.columns(parent), 1).applyTo(line);
        icon = new Label(line, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(icon);
        text = new Label(line, SWT.WRAP);
        Controls.stretched().applyTo(text);
        Controls.reveal(line, false);
    }

    static String sentence(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** Null for no problems. */
    private static Image icon(List<Problem> problems) {
        return problems.isEmpty()
                ? null
                : shared(
                        problems.stream().anyMatch(Problem::isError)
                                ? ISharedImages.IMG_OBJS_ERROR_TSK
                                : ISharedImages.IMG_OBJS_WARN_TSK);
    }

    /** For a line that has no margin from its parent. */
    void pad() {
        ((GridLayout) line.getLayout()).marginWidth = 8;
        ((GridLayout) line.getLayout()).marginBottom = 6;
    }

    void key(String key) {
        Controls.keyed(text, key);
    }

    void show(List<Problem> problems) {
        show(
                icon(problems),
                problems.stream().map(Problem::message).distinct().limit(3).collect(Collectors.joining("\n")));
    }

    void error(String message) {
        show(shared(ISharedImages.IMG_OBJS_ERROR_TSK), message);
    }

    /** An empty remark hides the line. */
    void remark(String message) {
        show(null, message);
    }

    private void show(Image image, String message) {
        String shown = message.replace("&", "&&");
        if (icon.getImage() != image || !text.getText().equals(shown)) {
            icon.setImage(image);
            text.setText(shown);
            Controls.reveal(icon, image != null);
            Controls.reveal(line, !message.isEmpty());
            FormSection.layOut(line);
        }
    }

    private static Image shared(String name) {
        return PlatformUI.getWorkbench().getSharedImages().getImage(name);
    }
}
