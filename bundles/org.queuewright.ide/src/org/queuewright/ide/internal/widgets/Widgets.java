package org.queuewright.ide.internal.widgets;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PlatformUI;

/** What the views of runs have in common. */
public final class Widgets {
    private Widgets() {}

    public static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Widgets.class, "icons/" + name + ".png")
                .orElseThrow();
    }

    public static boolean isDark(Control control) {
        return control.getBackground().getRGB().getHSB()[2] < 0.5;
    }

    /** Shows a control of a grid, or takes it out. */
    public static void show(Control control, boolean visible) {
        GridData data = (GridData) control.getLayoutData();
        if (data.exclude == visible) {
            data.exclude = !visible;
            control.setVisible(visible);
            control.requestLayout();
        }
    }

    /** Runs this on the UI thread soon, unless the workbench has ended by then. */
    public static void later(Display display, Runnable action) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (PlatformUI.isWorkbenchRunning()
                        && !PlatformUI.getWorkbench().isClosing()) {
                    action.run();
                }
            });
        }
    }

    public static IAction action(String label, Runnable effect) {
        return new Action(label) {
            @Override
            public void run() {
                effect.run();
            }
        };
    }

    public static IAction action(String label, ImageDescriptor icon, Runnable effect) {
        IAction action = action(label, effect);
        action.setImageDescriptor(icon);
        return action;
    }

    /** A button for a toolbar that opens a menu. */
    public static IAction menu(String label, ImageDescriptor icon, List<IAction> items) {
        return new Action(label, icon) {
            @Override
            public void runWithEvent(Event event) {
                if (event.widget instanceof ToolItem item) {
                    MenuManager manager = new MenuManager();
                    items.forEach(manager::add);
                    Menu menu = manager.createContextMenu(item.getParent());
                    Rectangle bounds = item.getBounds();
                    menu.setLocation(item.getParent().toDisplay(bounds.x, bounds.y + bounds.height));
                    menu.setVisible(true);
                }
            }
        };
    }
}
