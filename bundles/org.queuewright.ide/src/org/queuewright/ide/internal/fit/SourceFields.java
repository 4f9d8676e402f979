package org.queuewright.ide.internal.fit;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.queuewright.core.data.DataContext;
import org.queuewright.core.data.DataOption;
import org.queuewright.core.data.DataSource;

/** The file, and a list for each option, labelled as messages and models name it. */
final class SourceFields {
    private static final String AUTOMATIC = "auto";

    private final DataContext context;
    private final Text file;
    private final Map<DataOption, Combo> options = new EnumMap<>(DataOption.class);

    SourceFields(Composite parent, DataContext context, Runnable onChange) {
        this.context = context;
        Composite top = row(parent, 3);
        new Label(top, SWT.NONE).setText("&File:");
        file = new Text(top, SWT.BORDER);
        file.setMessage("A CSV or text file with numbers, durations or timestamps");

        GridDataFactory.fillDefaults().grab(true, false).applyTo(file);
        Button browse = new Button(top, SWT.PUSH);
        browse.setText("&Browse…");
        browse.addListener(SWT.Selection, event -> browse());
        Composite lists = row(parent, 2 * DataOption.values().length);
        for (DataOption option : DataOption.values()) {
            new Label(lists, SWT.NONE)
                    .setText(Character.toUpperCase(option.key().charAt(0))
                            + option.key().substring(1) + ":");
            Combo combo = new Combo(lists, SWT.READ_ONLY);

            GridDataFactory.fillDefaults()
                    .grab(option == DataOption.COLUMN, false)
                    .applyTo(combo);
            combo.addListener(SWT.Selection, event -> onChange.run());
            options.put(option, combo);
            offer(combo, option.choices());
        }
        file.addListener(SWT.Modify, event -> {
            // What was said of one file need not hold for the next.
            options.values().forEach(combo -> combo.select(0));
            onChange.run();
        });
    }

    void focus() {
        file.setFocus();
    }

    /** Empty while no file is named. */
    Optional<DataSource> source() {
        Map<DataOption, String> given = new EnumMap<>(DataOption.class);
        options.forEach((option, combo) -> {
            if (combo.getSelectionIndex() > 0) {
                given.put(option, combo.getText());
            }
        });
        return Optional.of(file.getText().strip())
                .filter(name -> !name.isEmpty())
                .map(name -> new DataSource(context, name, given, DataSource.Syntax.MODEL));
    }

    /** A column that is chosen stays so. */
    void offerColumns(List<String> columns) {
        Combo combo = options.get(DataOption.COLUMN);
        if (combo.getSelectionIndex() <= 0) {
            offer(combo, columns);
        }
    }

    private void browse() {
        Path folder = context.folder().toAbsolutePath();
        FileDialog dialog = new FileDialog(file.getShell(), SWT.OPEN);
        dialog.setText("Choose Measured Data");
        dialog.setFilterPath(folder.toString());
        String chosen = dialog.open();
        if (chosen != null) {
            Path path = Path.of(chosen);
            // A model that names its data from its own folder can be moved with them.
            file.setText((path.getRoot().equals(folder.getRoot()) ? folder.relativize(path) : path)
                    .toString()
                    .replace(path.getFileSystem().getSeparator(), "/"));
        }
    }

    private static void offer(Combo combo, List<String> choices) {
        combo.setItems(choices.toArray(String[]::new));
        combo.add(AUTOMATIC, 0);
        combo.select(0);
    }

    private static Composite row(Composite parent, int columns) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        return row;
    }
}
