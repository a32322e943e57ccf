package org.optoboard.ui.internal.solving;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.optoboard.api.Analysis;
import org.optoboard.api.StandaloneAnalysis;
import org.optoboard.engine.Extension;
import org.optoboard.engine.Simulator;
import org.optoboard.ui.internal.session.Sessions;

/** One menu entry for each analysis that needs no board. */
public final class SolveMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    List<IContributionItem> items = new ArrayList<>();
    Simulator simulator = Sessions.get().simulator();
    String family = null;
    for (Extension<Analysis> extension : simulator.analyses().all()) {
      if (extension.ifLoaded().orElse(null) instanceof StandaloneAnalysis analysis) {
        if (family != null && !family.equals(extension.info().plugin())) {
          items.add(new Separator());
        }
        family = extension.info().plugin();
        items.add(
            new ActionContributionItem(
                new Action(extension.info().label() + "…") {
                  @Override
                  public void run() {
                    Shell parent = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getShell();
                    new SolveWindow(parent, simulator, extension.info(), analysis.parameters())
                        .open();
                  }
                }));
      }
    }
    return items.toArray(IContributionItem[]::new);
  }
}
