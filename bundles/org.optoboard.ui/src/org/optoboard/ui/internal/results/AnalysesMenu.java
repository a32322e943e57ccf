package org.optoboard.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.optoboard.api.Analysis;
import org.optoboard.api.BoardAnalysis;
import org.optoboard.engine.Extension;
import org.optoboard.geometry.Source;
import org.optoboard.ui.internal.Failures;
import org.optoboard.ui.internal.session.BoardSession;
import org.optoboard.ui.internal.session.Sessions;

/** One menu entry for each analysis of a whole board, such as the comparison of two solvers. */
public final class AnalysesMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    List<IContributionItem> items = new ArrayList<>();
    for (Extension<Analysis> extension : Sessions.get().simulator().analyses().all()) {
      if (extension.ifLoaded().orElse(null) instanceof BoardAnalysis analysis) {
        items.add(new ActionContributionItem(action(extension.info(), analysis)));
      }
    }
    return items.toArray(IContributionItem[]::new);
  }

  private static IAction action(Extension.Info info, BoardAnalysis analysis) {
    Action action =
        new Action(info.label() + "…") {
          @Override
          public void run() {
            Sessions.get().active().ifPresent(session -> askAndRun(session, info, analysis));
          }
        };
    action.setEnabled(Sessions.get().active().isPresent());
    return action;
  }

  private static void askAndRun(BoardSession session, Extension.Info info, BoardAnalysis analysis) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    Set<String> guides = session.view().selectedGuides();
    Predicate<Source> sources = s -> guides.isEmpty() || guides.contains(s.site().guide());
    String scope = guides.isEmpty() ? "It runs on all links." : "It runs on the selected guides.";
    Optional<Map<String, String>> arguments =
        new ArgumentsDialog(window.getShell(), info, scope, "Run", analysis.parameters()).ask();
    if (arguments.isPresent()) {
      session.analyse(info.id(), arguments.get(), sources);
      try {
        ResultsView.show(window);
      } catch (PartInitException e) {
        Failures.log(e);
      }
    }
  }
}
