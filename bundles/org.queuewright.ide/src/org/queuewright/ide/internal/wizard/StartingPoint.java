package org.queuewright.ide.internal.wizard;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.queuewright.ide.internal.examples.Example;
import org.queuewright.model.QnetResource;
import org.queuewright.model.RandomSqn;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.QnetFactory;

/** The choice between an empty model, a copy of an example and a random SQN. */
final class StartingPoint {
    private final List<Example> examples = Example.all();
    private final Group group;
    private final Button fromExample;
    private final Combo example;
    private final Button random;
    private final Spinner nodes;
    private final Spinner bins;
    private final Spinner seed;

    StartingPoint(Composite parent) {
        group = new Group(parent, SWT.NONE);
        group.setText("Start from");
        GridLayoutFactory.swtDefaults().margins(10, 10).applyTo(group);
        choice("An &empty canvas").setSelection(true);

        fromExample = choice("A copy of an e&xample");
        example = new Combo(details(1), SWT.READ_ONLY);
        examples.forEach(each -> example.add(each.title()));
        example.select(0);

        random = choice("A &random synchronized queueing network (SQN)");
        Composite numbers = details(6);
        nodes = number(numbers, "Nodes:", 5, 1, RandomSqn.MOST_NODES);
        bins = number(numbers, "Most bins:", 3, 1, RandomSqn.MOST_BINS);
        seed = number(numbers, "Seed:", 1, 0, 999_999);
        enableDetails();
    }

    Control control() {
        return group;
    }

    /** The text of the new file. */
    String text(String name) {
        if (fromExample.getSelection()) {
            return examples.get(example.getSelectionIndex()).text();
        }
        if (random.getSelection()) {
            return RandomSqn.text(nodes.getSelection(), bins.getSelection(), seed.getSelection());
        }
        Network network = QnetFactory.eINSTANCE.createNetwork();
        network.setName(name);
        return QnetResource.text(network);
    }

    private Button choice(String label) {
        Button button = new Button(group, SWT.RADIO);
        button.setText(label);
        button.addListener(SWT.Selection, event -> enableDetails());
        return button;
    }

    private Composite details(int columns) {
        Composite details = new Composite(group, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(details);
        GridDataFactory.swtDefaults().indent(24, 0).applyTo(details);
        return details;
    }

    private static Spinner number(Composite parent, String label, int value, int least, int most) {
        new Label(parent, SWT.NONE).setText(label);
        Spinner spinner = new Spinner(parent, SWT.BORDER);
        spinner.setValues(value, least, most, 0, 1, 10);
        return spinner;
    }

    private void enableDetails() {
        example.setEnabled(fromExample.getSelection());
        List.of(nodes, bins, seed).forEach(spinner -> spinner.setEnabled(random.getSelection()));
    }
}
