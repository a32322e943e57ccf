package org.optoboard.ui.internal.projects;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.optoboard.model.io.StudyFiles;

/** One menu entry for each example. */
public final class ExamplesMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    List<IContributionItem> items = new ArrayList<>();
    for (String suffix : List.of(Boards.SUFFIX, "." + StudyFiles.EXTENSION)) {
      items.add(new Separator());
      Examples.all().keySet().stream()
          .filter(name -> name.endsWith(suffix))
          .forEach(name -> items.add(item(name)));
    }
    return items.subList(1, items.size()).toArray(IContributionItem[]::new);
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
