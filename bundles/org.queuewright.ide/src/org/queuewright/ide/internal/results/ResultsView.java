package org.queuewright.ide.internal.results;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.ide.internal.launch.Launcher;
import org.queuewright.ide.internal.launch.OpenModels;
import org.queuewright.ide.internal.plots.PlotsView;
import org.queuewright.ide.internal.runs.Labels;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.ide.internal.runs.Runs;
import org.queuewright.ide.internal.widgets.Choice;
import org.queuewright.ide.internal.widgets.Saving;
import org.queuewright.ide.internal.widgets.Widgets;
import org.queuewright.model.References;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Node;
import org.queuewright.report.Format;
import org.queuewright.report.internal.Wording;

/** The table of the current run, with the choice of run, the filters, and a second run beside it. */
public final class ResultsView extends ViewPart {
    public static final String ID = "org.queuewright.ide.results";

    private static final int NO_RUN = 0;

    private final Runs runs = Runs.shared();
    private final Runnable runListener = this::refresh;
    private final ISelectionListener selectionListener = (part, selection) -> followDiagram(part);
    private final List<IAction> needRun = new ArrayList<>();
    private final List<IAction> needEnd = new ArrayList<>();
    private Composite choices;
    private Choice<Integer> runChoice;
    private Choice<Integer> otherChoice;
    private Filter nodes;
    private List<Filter> filters;
    private StatusBar status;
    private ResultTable table;
    private int other = NO_RUN;
    private Shown shown = new Shown(Optional.empty(), Optional.empty(), List.of());
    private List<Element> inDiagram = List.of();
    private boolean selecting;

    /** What the table was made from. A run is compared by identity, since its results can be large. */
    private record Shown(Optional<Run> run, Optional<Run> compared, List<Boolean> stale) {
        boolean sameAs(Shown before) {
            return run.orElse(null) == before.run.orElse(null)
                    && compared.orElse(null) == before.compared.orElse(null)
                    && stale.equals(before.stale);
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
        choices = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(5).margins(4, 2).applyTo(choices);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(choices);
        runChoice =
                new Choice<>(choices, "Run", 330, number -> runs.find(number).ifPresent(runs::select));
        nodes = Filter.byNode(choices, this::fill);
        filters = List.of(nodes, Filter.byClass(choices, this::fill), Filter.byMeasure(choices, this::fill));
        otherChoice = new Choice<>(choices, "Compare with", 170, number -> {
            other = number;
            refresh();
        });
        status = new StatusBar(area);
        table = new ResultTable(area, this::showInDiagram);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table.control());
        createActions();
        runs.addListener(runListener);
        getSite().getPage().addSelectionListener(selectionListener);
        refresh();
    }

    @Override
    public void setFocus() {
        table.control().setFocus();
    }

    @Override
    public void dispose() {
        runs.removeListener(runListener);
        getSite().getPage().removeSelectionListener(selectionListener);
    }

    private void createActions() {
        IAction copyCsv = copy("&Copy as CSV", Format.CSV);
        IAction copyJson = copy("Copy as &JSON", Format.JSON);
        needEnd.addAll(List.of(export("&Export as CSV…", Format.CSV), export("E&xport as JSON…", Format.JSON)));
        List<IAction> outputs = List.of(copyCsv, copyJson, needEnd.get(0), needEnd.get(1));
        IAction plots = Widgets.action(
                "Show &Plots",
                Widgets.icon("plots"),
                () -> Launcher.reveal(getSite().getPage(), PlotsView.ID));
        IAction export = Widgets.menu("Copy or Export", Widgets.icon("export"), outputs);
        IAction remove = Widgets.action(
                "&Remove This Run",
                PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(ISharedImages.IMG_ELCL_REMOVE),
                () -> runs.current().ifPresent(run -> {
                    Launcher.stop(run);
                    runs.remove(run);
                }));
        needRun.addAll(List.of(copyCsv, copyJson, export, remove));

        IActionBars bars = getViewSite().getActionBars();
        List.of(plots, export, remove).forEach(bars.getToolBarManager()::add);
        bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copyCsv);
        bars.setGlobalActionHandler(
                ActionFactory.SELECT_ALL.getId(), Widgets.action("Select All", table.control()::selectAll));
        MenuManager menu = new MenuManager();
        outputs.forEach(menu::add);
        menu.add(new Separator());
        menu.add(plots);
        menu.add(remove);
        table.control().setMenu(menu.createContextMenu(table.control()));
    }

    private IAction copy(String label, Format format) {
        return Widgets.action(
                label,
                () -> runs.current()
                        .ifPresent(run -> Exports.copy(table.control().getDisplay(), run, table.chosen(), format)));
    }

    private IAction export(String label, Format format) {
        return Widgets.action(
                label,
                () -> runs.current()
                        .ifPresent(run -> Saving.save(
                                getSite().getShell(),
                                "Export Results",
                                run,
                                "",
                                Wording.lowerCase(format),
                                file -> Exports.write(run, format, file))));
    }

    private void refresh() {
        Optional<Run> run = runs.current();
        int number = run.map(Run::number).orElse(NO_RUN);
        if (!run.map(Run::target).equals(shown.run().map(Run::target))) {
            other = NO_RUN;
            filters.forEach(filter -> filter.choose(List.of()));
        }
        Optional<Run> compared = runs.find(other).filter(each -> each.number() != number);
        List<Integer> numbers = runs.all().stream().map(Run::number).toList();
        runChoice.offer(numbers, this::label, number);
        otherChoice.offer(
                Stream.concat(Stream.of(NO_RUN), numbers.stream().filter(each -> each != number))
                        .toList(),
                each -> each == NO_RUN ? "Compare with…" : "Beside " + label(each),
                compared.map(Run::number).orElse(NO_RUN));
        otherChoice.setVisible(numbers.size() > 1);
        Widgets.show(choices, run.isPresent());
        needRun.forEach(action -> action.setEnabled(run.isPresent()));
        needEnd.forEach(action -> action.setEnabled(run.filter(each ->
                        each.state() != Run.State.RUNNING && !each.parts().isEmpty())
                .isPresent()));
        status.show(run);

        Shown before = shown;
        shown = new Shown(
                run,
                compared,
                Stream.concat(run.stream(), compared.stream())
                        .flatMap(each -> each.parts().stream())
                        .map(runs::stale)
                        .toList());
        if (!shown.sameAs(before)) {
            if (!before.run().map(Run::number).equals(run.map(Run::number))) {
                table.reset(run.filter(each -> each.kind() == Run.Kind.VERIFY).map(each -> Columns.VERDICT));
            }
            fill();
            if (run.flatMap(Run::optimization).isPresent()
                    && run.get() != before.run().orElse(null)) {
                table.scrollToEnd();
            }
        }
    }

    private String label(int number) {
        return Labels.of(runs.find(number).orElseThrow());
    }

    private void fill() {
        List<Row> rows = shown.run().map(run -> Row.of(run, shown.compared())).orElse(List.of());
        Set<MeasureKey> keys = new LinkedHashSet<>();
        rows.forEach(row -> row.key().ifPresent(keys::add));
        Set<MeasureKey> passing = new HashSet<>(keys);
        filters.forEach(filter -> passing.retainAll(filter.narrow(keys)));
        table.show(
                shown.run().map(run -> Columns.of(run, shown.compared(), rows)).orElse(List.of()),
                rows.stream()
                        .filter(row -> row.key().map(passing::contains).orElse(true))
                        .toList());
    }

    /** Shows the row's point on the diagram, and selects its node there. */
    private void showInDiagram(Row row) {
        shown.run().ifPresent(run -> runs.select(run, row.part(), row.point()));
        OpenModels.of(row.source().file()).ifPresent(editor -> {
            selecting = true;
            try {
                editor.select(
                        row.node().map(editor.diagram().wiring()::find).stream().toList());
            } finally {
                selecting = false;
            }
            inDiagram = editor.selection();
        });
    }

    /** Narrows the table to the nodes that the user selects in the diagram or its outline. */
    private void followDiagram(IWorkbenchPart part) {
        OpenModels.of(getSite().getPage().getActiveEditor())
                .filter(editor ->
                        part != this && !selecting && !editor.selection().equals(inDiagram))
                .filter(editor -> shown.run().stream()
                        .flatMap(run -> run.parts().stream())
                        .anyMatch(each -> each.file().equals(editor.file())))
                .ifPresent(editor -> {
                    inDiagram = editor.selection();
                    nodes.choose(inDiagram.stream()
                            .flatMap(element -> element instanceof Node node
                                    ? Stream.of(References.normal(node.getName()))
                                    : Stream.empty())
                            .toList());
                    fill();
                });
    }
}
