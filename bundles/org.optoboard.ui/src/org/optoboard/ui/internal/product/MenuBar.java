package org.optoboard.ui.internal.product;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ActionFactory.IWorkbenchAction;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/**
 * The menus and the toolbar, with the platform's standard entries. The File, Window and Help menus
 * have ids of our own, so that what the platform's IDE contributes to its menus stays out.
 */
final class MenuBar extends ActionBarAdvisor {
  private static final String ADDITIONS = IWorkbenchActionConstants.MB_ADDITIONS;

  private final Map<ActionFactory, IWorkbenchAction> actions = new HashMap<>();

  MenuBar(IActionBarConfigurer configurer) {
    super(configurer);
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    IMenuManager file = menu(bar, "&File", "org.optoboard.menu.file");
    file.add(new GroupMarker("open"));
    group(file, "save", ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL);
    group(file, "exchange");
    group(file, "close", ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
    group(file, "quit", ActionFactory.QUIT);

    IMenuManager edit = menu(bar, "&Edit", IWorkbenchActionConstants.M_EDIT);
    group(edit, "undo", ActionFactory.UNDO, ActionFactory.REDO);
    group(edit, "clipboard", ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
    group(edit, "selection", ActionFactory.DELETE, ActionFactory.SELECT_ALL);
    group(edit, ADDITIONS);

    group(menu(bar, "&View", "org.optoboard.menu.view"), ADDITIONS);

    IMenuManager design = menu(bar, "&Design", "org.optoboard.menu.design");
    group(design, ADDITIONS);
    group(design, "checking");

    menu(bar, "&Simulate", "org.optoboard.menu.simulate").add(new GroupMarker(ADDITIONS));

    IMenuManager window = menu(bar, "&Window", "org.optoboard.menu.window");
    group(window, "views");
    group(window, "layout", ActionFactory.RESET_PERSPECTIVE);
    action(ActionFactory.RESET_PERSPECTIVE).setText("&Reset Window Layout…");

    IMenuManager help = menu(bar, "&Help", "org.optoboard.menu.help");
    help.add(PlugInsDialog.action());
    help.add(new AboutAction());
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    IToolBarManager file = new ToolBarManager(SWT.FLAT);
    file.add(new GroupMarker("new"));
    file.add(action(ActionFactory.SAVE));
    file.add(new Separator("history"));
    bar.add(new ToolBarContributionItem(file, "org.optoboard.toolbar.file"));
    bar.add(new GroupMarker(ADDITIONS));
    bar.add(new GroupMarker(IWorkbenchActionConstants.GROUP_EDITOR));
    bar.add(new GroupMarker("simulate"));
  }

  private static IMenuManager menu(IMenuManager bar, String label, String id) {
    IMenuManager menu = new MenuManager(label, id);
    bar.add(menu);
    return menu;
  }

  private void group(IContributionManager menu, String name, ActionFactory... entries) {
    menu.add(new Separator(name));
    for (ActionFactory entry : entries) {
      menu.add(action(entry));
    }
  }

  private IWorkbenchAction action(ActionFactory factory) {
    return actions.computeIfAbsent(
        factory,
        key -> {
          IWorkbenchAction action =
              factory.create(getActionBarConfigurer().getWindowConfigurer().getWindow());
          register(action);
          return action;
        });
  }
}
