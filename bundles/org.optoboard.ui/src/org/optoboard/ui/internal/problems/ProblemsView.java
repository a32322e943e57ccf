package org.optoboard.ui.internal.problems;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.optoboard.editor.view.BoardView;
import org.optoboard.engine.Finding;
import org.optoboard.plots.Wording;
import org.optoboard.ui.internal.session.BoardSession;
import org.optoboard.ui.internal.session.Sessions;
import org.optoboard.ui.internal.widgets.Column;
import org.optoboard.ui.internal.widgets.DataTable;
import org.optoboard.ui.internal.widgets.Notes;

/** The findings of the design rules for the board in front. A double click goes to the place. */
@SuppressWarnings("NullAway.Init") // createPartControl makes the widgets.
public final class ProblemsView extends ViewPart {
  private final Sessions sessions = Sessions.get();
  private final Map<String, String> ruleLabels = new HashMap<>();
  private final List<Column<Finding>> columns =
      List.of(
          new Column<>("Rule", false, finding -> ruleLabels.get(finding.rule())),
          new Column<>("Description", false, Finding::message),
          new Column<>("Layer", false, finding -> finding.site().layer().id()),
          new Column<>("x (mm)", true, finding -> finding.place().x()),
          new Column<>("y (mm)", true, finding -> finding.place().y()));

  private Label summary;
  private DataTable<Finding> table;
  private List<Finding> shown = List.of();

  @Override
  public void createPartControl(Composite parent) {
    sessions.checker().rules().all().forEach(r -> ruleLabels.put(r.id(), r.info().label()));
    GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(parent);
    summary = Notes.add(parent, "");
    table = new DataTable<>(parent, finding -> finding, finding -> false);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(table.control());
    table.show(columns, shown);
    table.control().addListener(SWT.DefaultSelection, event -> goToSelected());
    table.handleCopyIn(getViewSite());
    sessions.listen(parent, this::refresh);
  }

  private void refresh() {
    List<Finding> findings = sessions.active().map(BoardSession::findings).orElse(List.of());
    if (!findings.equals(shown)) {
      shown = findings;
      table.show(columns, findings);
      setPartName(findings.isEmpty() ? "Problems" : "Problems (" + findings.size() + ")");
    }
    Notes.set(summary, sessions.active().map(this::summary).orElse("No board is open."));
  }

  private String summary(BoardSession session) {
    if (session.view().isBroken()) {
      return session.name() + " cannot be read; its editor says why.";
    }
    if (session.checkProblem().isPresent()) {
      return Notes.warning(session.checkProblem().get());
    }
    if (!session.isChecked()) {
      return "Checking " + session.name() + "…";
    }
    String count = shown.isEmpty() ? "No findings" : Wording.count(shown.size(), "finding");
    boolean unsure =
        !session.results().ledger().isFresh()
            && session.results().ledger().layout().limits().maxLossDb().isPresent();
    return count
        + " in "
        + session.name()
        + (shown.isEmpty() ? "." : ". A double click goes to the place.")
        + (unsure ? " The loss budget waits for the simulation." : "");
  }

  private void goToSelected() {
    Optional<BoardView> board = sessions.active().map(BoardSession::view);
    if (board.isPresent() && !table.selection().isEmpty()) {
      Finding finding = table.selection().get(0);
      board.get().select(List.of(finding.site().guide()));
      board.get().reveal(finding.place().x(), finding.place().y());
    }
  }

  @Override
  public void setFocus() {
    table.control().setFocus();
  }
}
