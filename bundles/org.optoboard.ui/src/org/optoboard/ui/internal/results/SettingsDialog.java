package org.optoboard.ui.internal.results;

import java.util.Comparator;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.optoboard.api.InputException;
import org.optoboard.api.LinkAnalysis;
import org.optoboard.api.Solver;
import org.optoboard.engine.Extension;
import org.optoboard.engine.Request;
import org.optoboard.engine.Simulator;
import org.optoboard.ui.internal.widgets.FormDialog;

/** The solver and the analyses of each link, with a form for the parameters of each. */
@SuppressWarnings("NullAway.Init") // createForm makes the pages.
final class SettingsDialog extends FormDialog<Request> {
  private final Simulator simulator;
  private final Request before;
  private ChoicePage solvers;
  private ChoicePage analyses;

  SettingsDialog(Shell parent, Simulator simulator, Request before) {
    super(parent, "Simulation Settings", "They hold for all boards, until OptoBoard closes.", "OK");
    this.simulator = simulator;
    this.before = before;
  }

  @Override
  protected void createForm(Composite form) {
    TabFolder tabs = new TabFolder(form, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
    solvers = page(tabs, "Solver", true);
    for (Extension<Solver> each : simulator.solvers().all()) {
      Map<String, String> given =
          each.id().equals(before.solver()) ? before.solverArguments() : null;
      each.ifLoaded().ifPresent(solver -> solvers.add(each.info(), solver, given));
    }
    analyses = page(tabs, "Analyses", false);
    simulator.analyses().all().stream()
        .sorted(Comparator.comparing(each -> !each.info().standard()))
        .forEach(
            each ->
                each.ifLoaded()
                    .filter(LinkAnalysis.class::isInstance)
                    .ifPresent(
                        it -> analyses.add(each.info(), it, before.analyses().get(each.id()))));
  }

  private ChoicePage page(TabFolder tabs, String title, boolean single) {
    ChoicePage page = new ChoicePage(tabs, single, this::validate);
    TabItem tab = new TabItem(tabs, SWT.NONE);
    tab.setText(title);
    tab.setControl(page.control());
    return page;
  }

  @Override
  protected Request read() throws InputException {
    Request request = before.withAnalyses(analyses.ticked());
    for (Map.Entry<String, Map<String, String>> solver : solvers.ticked().entrySet()) {
      request = request.withSolver(solver.getKey(), solver.getValue());
    }
    if (request.analyses().isEmpty()) {
      throw new InputException("Choose at least one analysis.");
    }
    return request;
  }
}
