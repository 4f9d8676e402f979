package org.queuewright.editor.internal.properties;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.queuewright.model.Elements;
import org.queuewright.model.Problem;
import org.queuewright.model.qnet.Element;

/** A table with its buttons, the fields of the selected row beside it, and its problems below. */
final class RowsView implements View {
    // Middle tones, which read on both light and dark.
    private static final Color HINT = new Color(140, 140, 140);
    private static final Color FAULT = new Color(230, 80, 70);
    private static final int NARROW = 140;
    private static final int LEAST_HEIGHT = 70;
    private static final int CELL_PADDING = 18;

    private final Rows rows;
    private final FormContext context;
    private final Table table;
    private final CellEditing editing;
    private final ListButtons buttons;
    private final Composite beside;
    private final View details;
    private final Message message;
    private Element subject;

    RowsView(Composite grid, Rows rows, FormContext context) {
        this.rows = rows;
        this.context = context;
        boolean detailed = !rows.details().isEmpty();
        Composite whole = Controls.grid(grid, 3);
        Controls.filling(grid).applyTo(whole);
        Composite frame = new Composite(whole, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(!detailed, true)
                .hint(NARROW, LEAST_HEIGHT)
                .applyTo(frame);
        table = table(frame);
        editing = new CellEditing(table, rows, context, row -> context.choose(subject, row));
        table.addListener(SWT.Selection, event -> {
            if (event.item != null) {
                context.choose(subject, (Element) event.item.getData());
            }
        });
        Composite side = Controls.grid(whole, 2);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(4, 4)
                .applyTo(side);
        GridDataFactory.fillDefaults().applyTo(side);
        buttons = new ListButtons(
                side, rows.kind(), rows.growable(), context, () -> editing.open(table.getSelectionIndex(), 0));
        beside = Controls.grid(whole, rows.details().size() > 6 ? 6 : 2);
        Controls.stretched().applyTo(beside);
        details = Controls.create(rows.details(), beside, context);
        message = new Message(whole);
        message.key(Elements.tag(rows.kind()) + ".problem");
    }

    @Override
    public void show(Element parent) {
        subject = parent;
        List<Element> elements = rows.of(parent);
        Element chosen = ChosenChild.among(parent, elements);
        Map<Element, List<Problem>> problems =
                context.problems(problem -> rows.kind().isInstance(problem.element())).stream()
                        .collect(Collectors.groupingBy(Problem::element));
        table.setItemCount(elements.size());
        for (int row = 0; row < elements.size(); row++) {
            fill(table.getItem(row), elements.get(row), problems.getOrDefault(elements.get(row), List.of()));
        }
        if (chosen != null && table.getSelectionIndex() != elements.indexOf(chosen)) {
            table.setSelection(elements.indexOf(chosen));
        }
        editing.update();
        buttons.show(parent, elements, chosen);
        Controls.reveal(beside, chosen != null && !rows.details().isEmpty());
        details.show(chosen);
        if (chosen == null) {
            message.remark(rows.empty());
        } else {
            editing.refusal()
                    .ifPresentOrElse(message::error, () -> message.show(unexplained(elements, chosen, problems)));
        }
    }

    /** The selected row's problems that no field beside the table shows; if it has none, those of the other rows. */
    private List<Problem> unexplained(List<Element> elements, Element chosen, Map<Element, List<Problem>> problems) {
        if (problems.containsKey(chosen)) {
            return problems.get(chosen).stream()
                    .filter(problem -> !shownIn(rows.details(), problem))
                    .toList();
        }
        return IntStream.range(0, elements.size())
                .boxed()
                .flatMap(row -> problems.getOrDefault(elements.get(row), List.of()).stream()
                        .map(problem -> problem.withMessage("Row " + (row + 1) + ": " + problem.message())))
                .limit(1)
                .toList();
    }

    /** A problem marks its cell, or the first if it has none. The mark is a letter, since an image indents every cell on GTK. */
    private void fill(TableItem item, Element element, List<Problem> problems) {
        item.setData(element);
        for (int column = 0; column < rows.columns().size(); column++) {
            Field field = rows.columns().get(column);
            Slot slot = new Slot(element, field);
            boolean absent = slot.text().isEmpty();
            boolean first = column == 0;
            boolean faulty = problems.stream()
                    .anyMatch(problem ->
                            problem.feature() == field.feature() || first && !shownIn(rows.columns(), problem));
            String text = absent ? field.hint() : slot.text();
            item.setText(
                    column,
                    (faulty ? "⚠ " : "")
                            + (field.chosen() ? Choices.present(slot).label() : text));
            item.setForeground(column, faulty ? FAULT : absent ? HINT : null);
        }
    }

    private static boolean shownIn(List<Field> fields, Problem problem) {
        return fields.stream().anyMatch(field -> field.feature() == problem.feature());
    }

    private Table table(Composite frame) {
        Table made =
                Controls.keyed(new Table(frame, SWT.BORDER | SWT.FULL_SELECTION), Elements.tag(rows.kind()) + ".table");
        made.setHeaderVisible(true);
        made.setLinesVisible(true);
        TableColumnLayout layout = new TableColumnLayout();
        frame.setLayout(layout);
        GC measure = new GC(made);
        for (Field field : rows.columns()) {
            TableColumn column = Controls.keyed(new TableColumn(made, SWT.LEFT), field.key(rows.kind()));
            column.setText(field.label());
            column.setToolTipText(field.help().isEmpty() ? null : field.help());
            layout.setColumnData(
                    column,
                    new ColumnWeightData(
                            field.wide() ? 5 : field.chosen() ? 3 : 2,
                            measure.stringExtent(field.label()).x + CELL_PADDING));
        }
        measure.dispose();
        return made;
    }
}
