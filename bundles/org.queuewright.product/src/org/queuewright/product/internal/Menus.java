package org.queuewright.product.internal;

import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** The menu bar and the toolbar. They have Eclipse's usual groups, so that contributions also fit a user's Eclipse. */
final class Menus extends ActionBarAdvisor {
    private static final String NEW_MODEL = "org.queuewright.ide.newModel";
    private static final String OPEN_MODEL = "org.queuewright.ide.openModel";
    private static final String ADDITIONS = IWorkbenchActionConstants.MB_ADDITIONS;

    private final IWorkbenchWindow window;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
        window = configurer.getWindowConfigurer().getWindow();
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(fileMenu());
        bar.add(editMenu());
        bar.add(new GroupMarker(ADDITIONS));
        bar.add(windowMenu());

        MenuManager help = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
        help.add(new GroupMarker(ADDITIONS));
        help.add(new Separator());
        help.add(new AboutAction(window));
        bar.add(help);
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        ToolBarManager tools = new ToolBarManager();
        tools.add(command(NEW_MODEL, null));
        tools.add(command(OPEN_MODEL, null));
        add(tools, ActionFactory.SAVE);
        tools.add(new Separator());
        // Under other ids than the actions have, since Eclipse hides those buttons in every perspective.
        tools.add(command(IWorkbenchCommandConstants.EDIT_UNDO, null));
        tools.add(command(IWorkbenchCommandConstants.EDIT_REDO, null));
        bar.add(new ToolBarContributionItem(tools, "org.queuewright.product.toolbar"));
        bar.add(new GroupMarker(ADDITIONS));
        bar.add(new GroupMarker(IWorkbenchActionConstants.GROUP_EDITOR));
    }

    private MenuManager fileMenu() {
        MenuManager file = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
        file.add(command(NEW_MODEL, "&New Model…"));
        file.add(command(OPEN_MODEL, "&Open…"));
        file.add(new Separator());
        add(file, ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
        file.add(new Separator());
        add(file, ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL);
        file.add(new Separator(IWorkbenchActionConstants.IMPORT_EXT));
        file.add(new Separator(ADDITIONS));
        file.add(ContributionItemFactory.REOPEN_EDITORS.create(window));
        file.add(new Separator());
        add(file, ActionFactory.QUIT);
        return file;
    }

    private MenuManager editMenu() {
        MenuManager edit = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
        add(edit, ActionFactory.UNDO, ActionFactory.REDO);
        edit.add(new Separator());
        add(edit, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
        edit.add(new Separator());
        add(edit, ActionFactory.DELETE, ActionFactory.RENAME, ActionFactory.SELECT_ALL);
        edit.add(new Separator(IWorkbenchActionConstants.FIND_EXT));
        edit.add(new Separator(ADDITIONS));
        return edit;
    }

    private MenuManager windowMenu() {
        MenuManager menu = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
        MenuManager views = new MenuManager("Show &View");
        views.add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
        menu.add(views);
        add(menu, ActionFactory.RESET_PERSPECTIVE);
        menu.add(new Separator(ADDITIONS));
        MenuManager themes = new MenuManager("&Theme");
        themes.setRemoveAllWhenShown(true);
        themes.addMenuListener(shown -> ThemeAction.choices(window).forEach(shown::add));
        menu.add(themes);
        return menu;
    }

    private void add(IContributionManager manager, ActionFactory... factories) {
        for (ActionFactory factory : factories) {
            if (getAction(factory.getId()) == null) {
                register(factory.create(window));
            }
            manager.add(getAction(factory.getId()));
        }
    }

    private IContributionItem command(String id, String label) {
        CommandContributionItemParameter parameter =
                new CommandContributionItemParameter(window, id + ".item", id, CommandContributionItem.STYLE_PUSH);
        parameter.label = label;
        return new CommandContributionItem(parameter);
    }
}
