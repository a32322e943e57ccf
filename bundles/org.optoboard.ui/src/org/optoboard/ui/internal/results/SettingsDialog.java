package org.optoboard.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Analysis;
import org.optoboard.api.Configurable;
import org.optoboard.api.InputException;
import org.optoboard.api.LinkAnalysis;
import org.optoboard.api.Solver;
import org.optoboard.engine.Extension;
import org.optoboard.engine.Request;
import org.optoboard.engine.Simulator;
import org.optoboard.ui.internal.widgets.FormDialog;
import org.optoboard.ui.internal.widgets.Notes;

/** The solver and the analyses of each link, with a form for the parameters of each. */
final class SettingsDialog extends FormDialog<Request> {
  private static final int INDENT = 24;

  private final Simulator simulator;
  private final Request before;
  private final List<Choice> solvers = new ArrayList<>();
  private final List<Choice> analyses = new ArrayList<>();

  private record Choice(String id, Button button, ParameterForm form) {}

  SettingsDialog(Shell parent, Simulator simulator, Request before) {
    super(parent, "Simulation Settings", "They hold for all boards, until OptoBoard closes.", "OK");
    this.simulator = simulator;
    this.before = before;
  }

  @Override
  protected void createForm(Composite form) {
    TabFolder tabs = new TabFolder(form, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
    Composite solverPage = page(tabs, "Solver");
    for (Extension<Solver> solver : simulator.solvers().all()) {
      Map<String, String> given =
          solver.id().equals(before.solver()) ? before.solverArguments() : null;
      add(solverPage, SWT.RADIO, solver, given).ifPresent(solvers::add);
    }
    Composite analysisPage = page(tabs, "Analyses");
    for (Extension<Analysis> analysis : simulator.analyses().all()) {
      add(analysisPage, SWT.CHECK, analysis, before.analyses().get(analysis.id()))
          .ifPresent(analyses::add);
    }
  }

  private static Composite page(TabFolder tabs, String title) {
    Composite page = new Composite(tabs, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(10, 10).applyTo(page);
    TabItem tab = new TabItem(tabs, SWT.NONE);
    tab.setText(title);
    tab.setControl(page);
    return page;
  }

  /** Offers a solver or an analysis of links, chosen if values are given. */
  private Optional<Choice> add(
      Composite page,
      int style,
      Extension<? extends Configurable> extension,
      @Nullable Map<String, String> given) {
    Configurable contribution;
    try {
      contribution = extension.get();
    } catch (InputException e) {
      Notes.add(page, Notes.warning(String.valueOf(e.getMessage())));
      return Optional.empty();
    }
    if (!(contribution instanceof Solver || contribution instanceof LinkAnalysis)) {
      return Optional.empty();
    }
    Button button = new Button(page, style);
    button.setText(extension.info().label() + " – " + extension.info().description());
    button.setSelection(given != null);
    button.addListener(SWT.Selection, event -> validate());
    ParameterForm form =
        new ParameterForm(
            page, contribution.parameters(), given == null ? Map.of() : given, this::validate);
    GridDataFactory.swtDefaults()
        .indent(INDENT, 0)
        .exclude(contribution.parameters().isEmpty())
        .applyTo(form.control());
    return Optional.of(new Choice(extension.id(), button, form));
  }

  @Override
  protected Request read() throws InputException {
    Request request = before.withAnalyses(Map.of());
    for (Choice solver : solvers) {
      if (solver.button().getSelection()) {
        request = request.withSolver(solver.id(), solver.form().values());
      }
    }
    for (Choice analysis : analyses) {
      if (analysis.button().getSelection()) {
        request = request.withAnalysis(analysis.id(), analysis.form().values());
      }
    }
    if (request.analyses().isEmpty()) {
      throw new InputException("Choose at least one analysis.");
    }
    return request;
  }
}
