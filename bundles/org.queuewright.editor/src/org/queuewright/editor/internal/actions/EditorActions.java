package org.queuewright.editor.internal.actions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.commands.IStateListener;
import org.eclipse.core.commands.State;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.gef.SnapToGrid;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.queuewright.diagram.Layout;
import org.queuewright.editor.internal.commands.Edits;
import org.queuewright.editor.internal.document.ModelDocument;
import org.queuewright.editor.internal.parts.Navigation;
import org.queuewright.editor.internal.parts.NetworkViewer;
import org.queuewright.editor.internal.tools.NodeMenu;
import org.queuewright.editor.internal.tools.Snap;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Node;

/** What the menus, the tool bar and the keys do to one editor. */
public final class EditorActions {
    private static final String PREFIX = "org.queuewright.editor.";

    private final NetworkViewer viewer;
    private final IHandlerService handlers;
    private final Expression whileOnTop;
    private final CommandStack commands;
    private final Map<String, Operation> global = new HashMap<>();
    private final List<Operation> all = new ArrayList<>();

    public EditorActions(IEditorPart editor, NetworkViewer viewer, LayoutRunner layout) {
        this.viewer = viewer;
        IWorkbenchPartSite site = editor.getSite();
        // At the window, so that the Diagram menu also works while the forms or the outline have the focus.
        handlers = site.getWorkbenchWindow().getService(IHandlerService.class);
        whileOnTop = new Expression() {
            @Override
            public EvaluationResult evaluate(IEvaluationContext context) {
                return EvaluationResult.valueOf(context.getVariable(ISources.ACTIVE_EDITOR_NAME) == editor);
            }

            @Override
            public void collectExpressionInfo(ExpressionInfo info) {
                info.addVariableNameAccess(ISources.ACTIVE_EDITOR_NAME);
            }
        };
        commands = viewer.getEditDomain().getCommandStack();
        site.getService(IContextService.class).activateContext(PREFIX + "canvas");
        addEditing();
        addDrawing();
        Navigation navigation = viewer.navigation();
        // The tool bar does not follow changes that come from a background job, so its buttons are always enabled.
        add("layOut", () -> true, layout::arrange);
        add("zoomIn", () -> true, navigation::zoomIn);
        add("zoomOut", () -> true, navigation::zoomOut);
        add("zoomActual", () -> true, () -> navigation.zoomTo(1));
        add("zoomFit", () -> true, navigation::fit);
        for (Export format : Export.values()) {
            add(
                    "export." + format.extension(),
                    this::hasNodes,
                    () -> format.ask(
                            site.getShell(),
                            viewer.scene(),
                            editor.getAdapter(ModelDocument.class).folder(),
                            editor.getTitle()));
        }
        followGrid(site.getService(ICommandService.class)
                .getCommand(PREFIX + "grid")
                .getState(RegistryToggleState.STATE_ID));
        viewer.addSelectionChangedListener(event -> update());
        viewer.addSceneListener(this::update);
        update();
    }

    /** Serves the Edit menu while the part with these bars is active. */
    public void install(IActionBars bars) {
        global.forEach(bars::setGlobalActionHandler);
        bars.updateActionBars();
    }

    public void update() {
        all.forEach(Operation::update);
        global.get(ActionFactory.UNDO.getId())
                .setText("&Undo"
                        + (commands.canUndo() ? " " + commands.getUndoCommand().getLabel() : ""));
        global.get(ActionFactory.REDO.getId())
                .setText("&Redo"
                        + (commands.canRedo() ? " " + commands.getRedoCommand().getLabel() : ""));
    }

    private void addEditing() {
        Runnable delete = () -> viewer.execute(Edits.delete(viewer.selection()));
        Runnable copy = () -> Clipboards.copy(viewer);
        add(ActionFactory.UNDO, commands::canUndo, () -> {
            viewer.nameEditor().commit();
            commands.undo();
        });
        add(ActionFactory.REDO, commands::canRedo, () -> {
            viewer.nameEditor().cancel();
            commands.redo();
        });
        add(ActionFactory.COPY, () -> !nodes().isEmpty(), unlessTyping(Text::copy, copy));
        add(ActionFactory.CUT, () -> !nodes().isEmpty(), unlessTyping(Text::cut, () -> {
            copy.run();
            delete.run();
        }));
        add(ActionFactory.PASTE, () -> true, unlessTyping(Text::paste, () -> Clipboards.paste(viewer)));
        add(ActionFactory.DELETE, () -> !viewer.selection().isEmpty(), unlessTyping(text -> text.insert(""), delete));
        add(
                ActionFactory.SELECT_ALL,
                this::hasNodes,
                unlessTyping(
                        Text::selectAll,
                        () -> viewer.choose(viewer.scene().diagram().wiring().nodes())));
        add(ActionFactory.RENAME, () -> nodes().size() == 1, () -> viewer.rename(nodes().get(0)));
    }

    private void addDrawing() {
        add(
                "addNode",
                viewer::isPlaced,
                () -> NodeMenu.offer(
                        viewer,
                        null,
                        Snap.of(viewer, viewer.navigation().pointer(), null, Set.of())
                                .point()));
        add(
                "link",
                () -> nodes().size() == 1 && Edits.startRefusal(nodes().get(0)).isEmpty()
                        || nodes().size() == 2
                                && Edits.linkRefusal(nodes().get(0), nodes().get(1))
                                        .isEmpty(),
                () -> {
                    if (nodes().size() == 1) {
                        NodeMenu.offerAfter(viewer, nodes().get(0));
                    } else {
                        viewer.execute(Edits.addLink(nodes().get(0), nodes().get(1)));
                    }
                });
        add(
                "straighten",
                () -> !bentLinks().isEmpty(),
                () -> viewer.arrange(
                        "Remove bend points",
                        new Layout(
                                Map.of(),
                                bentLinks().stream().collect(Collectors.toMap(link -> link, link -> List.of())))));
        for (Alignment alignment : Alignment.values()) {
            add(
                    "align." + alignment.name().toLowerCase(Locale.ROOT),
                    () -> nodes().size() >= alignment.fewestNodes(),
                    () -> viewer.arrange(
                            "Align",
                            viewer.scene()
                                    .moving(alignment.places(nodes().stream()
                                            .map(viewer.scene().diagram()::shape)
                                            .toList()))));
        }
    }

    /** The choice holds for all editors, and is remembered. */
    private void followGrid(State shown) {
        Runnable apply = () -> viewer.setProperty(SnapToGrid.PROPERTY_GRID_VISIBLE, shown.getValue());
        IStateListener listener = (state, old) -> apply.run();
        shown.addListener(listener);
        viewer.getControl().addDisposeListener(event -> shown.removeListener(listener));
        add("grid", () -> true, () -> shown.setValue(!(Boolean) shown.getValue()));
        apply.run();
    }

    private Runnable unlessTyping(Consumer<Text> onName, Runnable onCanvas) {
        return () -> viewer.nameEditor().field().ifPresentOrElse(onName, onCanvas);
    }

    private List<Node> nodes() {
        return viewer.selected(Node.class);
    }

    private List<Link> bentLinks() {
        return viewer.selected(Link.class).stream()
                .filter(link -> !viewer.scene().diagram().bendpoints(link).isEmpty())
                .toList();
    }

    private boolean hasNodes() {
        return viewer.isPlaced() && !viewer.scene().diagram().nodes().isEmpty();
    }

    private void add(ActionFactory standard, BooleanSupplier possible, Runnable work) {
        Operation operation = new Operation(standard.getCommandId(), possible, work);
        global.put(standard.getId(), operation);
        all.add(operation);
    }

    private void add(String id, BooleanSupplier possible, Runnable work) {
        Operation operation = new Operation(PREFIX + id, possible, work);
        IHandlerActivation activation = handlers.activateHandler(PREFIX + id, new ActionHandler(operation), whileOnTop);
        viewer.getControl().addDisposeListener(event -> handlers.deactivateHandler(activation));
        all.add(operation);
    }
}
