package org.optoboard.ui.internal.projects;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;

/** One menu entry for each example. */
public final class ExamplesMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    return Examples.all().keySet().stream()
        .map(ExamplesMenu::item)
        .toArray(IContributionItem[]::new);
  }

  private static IContributionItem item(String name) {
    return new ActionContributionItem(
        new Action(name) {
          @Override
          public void run() {
            Examples.open(
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), name);
          }
        });
  }
}
