package org.queuewright.editor.internal.properties;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureRequest;

/** Offers the measures on request, beside the field that lists them. */
final class MeasureMenu {
    /** The argument is a suggestion, left selected to be typed over. */
    record Offer(String label, Measure measure, String argument) {}

    static final List<Offer> OFFERS = List.of(
            new Offer("Share that waits at most a given time", Measure.WAIT_AT_MOST, "0.5"),
            new Offer("Share served within a given wait", Measure.SERVICE_LEVEL, "0.5"),
            new Offer("Percentile of the waiting time", Measure.WAITING_TIME_PERCENTILE, "95"),
            new Offer("Percentile of the response time", Measure.RESPONSE_TIME_PERCENTILE, "95"),
            new Offer("Probability of each number present", Measure.STATE_PROBABILITY, "0..20"));

    private MeasureMenu() {}

    static void addBeside(Text field) {
        Button button = Controls.keyed(new Button(field.getParent(), SWT.PUSH), "experiment.measures.add");
        button.setText("Add ▾");
        Menu menu = new Menu(button);
        button.setMenu(menu);
        for (Offer offer : OFFERS) {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText(offer.label());
            item.addListener(SWT.Selection, event -> append(field, offer));
        }
        button.addListener(SWT.Selection, event -> menu.setVisible(true));
    }

    static Optional<String> error(String text) {
        try {
            MeasureRequest.parse(text);
            return Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.of(e.getMessage());
        }
    }

    private static void append(Text field, Offer offer) {
        String before = field.getText().replaceFirst("[\\s,]+$", "");
        String start = (before.isEmpty() ? "" : before + ", ") + offer.measure().key() + "(";
        field.setFocus();
        field.setText(start + offer.argument() + ")");
        field.setSelection(start.length(), start.length() + offer.argument().length());
    }
}
