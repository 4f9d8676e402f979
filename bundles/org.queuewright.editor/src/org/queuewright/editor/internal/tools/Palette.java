package org.queuewright.editor.internal.tools;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.draw2d.IFigure;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.dnd.TemplateTransferDragSourceListener;
import org.eclipse.gef.dnd.TemplateTransferDropTargetListener;
import org.eclipse.gef.palette.CombinedTemplateCreationEntry;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.PanningSelectionToolEntry;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.requests.CreationFactory;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.util.TransferDragSourceListener;
import org.eclipse.jface.util.TransferDropTargetListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.queuewright.diagram.Theme;
import org.queuewright.diagram.Theme.Ink;
import org.queuewright.editor.internal.figures.GraphicsPen;
import org.queuewright.editor.internal.figures.Icons;
import org.queuewright.editor.internal.parts.NetworkViewer;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** The tools beside the canvas. A node is picked and then placed, or dragged across. */
public final class Palette {
    private static final int ICON = 24;

    private final PaletteViewer viewer = new PaletteViewer();
    private final Map<ToolEntry, Function<Theme, ImageDescriptor>> icons = new HashMap<>();

    /** The node itself is made by the edit, which knows what names are free. */
    private record Template(EClass kind) implements CreationFactory {
        @Override
        public Object getNewObject() {
            return kind;
        }

        @Override
        public Object getObjectType() {
            return kind;
        }
    }

    public Palette(Composite parent, NetworkViewer canvas) {
        PaletteRoot root = new PaletteRoot();
        PaletteGroup tools = new PaletteGroup("Tools");
        ToolEntry select = new PanningSelectionToolEntry("Select", "Select and move. Hold Space to pan.");
        add(tools, select, theme -> Icons.pointer(theme, ICON));
        ToolEntry link =
                new ToolEntry("Link", "Drag from a node to another, or to empty canvas", null, null, LinkTool.class) {};
        add(tools, link, theme -> Icons.of(Literals.LINK, theme, ICON));
        PaletteGroup nodes = new PaletteGroup("Nodes");
        for (NodeKind kind : NodeKind.values()) {
            Template template = new Template(kind.type());
            add(
                    nodes,
                    new CombinedTemplateCreationEntry(kind.label(), kind.description(), template, template, null, null),
                    theme -> Icons.of(kind.type(), theme, ICON));
        }
        root.add(tools);

        root.add(nodes);
        root.setDefaultEntry(select);

        viewer.createControl(parent);
        viewer.enableVerticalScrollbar(true);
        viewer.addPaletteListener((palette, tool) -> FlatLook.apply(figure(), canvas.theme(), ICON));
        canvas.getEditDomain().setPaletteRoot(root);
        canvas.getEditDomain().setPaletteViewer(viewer);
        viewer.addDragSourceListener((TransferDragSourceListener) new TemplateTransferDragSourceListener(viewer));
        canvas.addDropTargetListener((TransferDropTargetListener) new TemplateTransferDropTargetListener(canvas) {
            @Override
            protected CreationFactory getFactory(Object template) {
                return template instanceof Template node ? node : null;
            }

            @Override
            protected void handleDrop() {
                super.handleDrop();
                canvas.getEditDomain().loadDefaultTool();
            }
        });
    }

    public Control control() {
        return viewer.getControl();
    }

    public void setTheme(Theme theme) {
        icons.forEach((entry, icon) -> {
            entry.setSmallIcon(icon.apply(theme));
            entry.setLargeIcon(entry.getSmallIcon());
        });
        IFigure figure = figure();
        figure.setOpaque(true);
        FlatLook.apply(figure, theme, ICON);
        figure.setBackgroundColor(GraphicsPen.colour(theme.colour(Ink.QUEUE)));
        figure.setForegroundColor(GraphicsPen.colour(theme.colour(Ink.TEXT)));
    }

    private IFigure figure() {
        return ((GraphicalEditPart) viewer.getContents()).getFigure();
    }

    private void add(PaletteGroup group, ToolEntry entry, Function<Theme, ImageDescriptor> icon) {
        group.add(entry);
        icons.put(entry, icon);
    }
}
