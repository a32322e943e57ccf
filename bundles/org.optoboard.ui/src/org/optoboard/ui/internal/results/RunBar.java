package org.optoboard.ui.internal.results;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Simulation;
import org.optoboard.api.Solver;
import org.optoboard.engine.Extension;
import org.optoboard.engine.live.Ledger;
import org.optoboard.engine.live.LiveResults;
import org.optoboard.plots.Wording;
import org.optoboard.ui.internal.session.Sessions;
import org.optoboard.ui.internal.widgets.Notes;

/** The line above the link table: the choice of solver, and how the simulation stands. */
final class RunBar {
  private static final int TICKS = 100;

  private final Sessions sessions;
  private final List<Extension<Solver>> solvers;
  private final Combo solver;
  private final Label status;
  private final ProgressBar progress;
  private final Label problem;

  RunBar(Composite parent, Sessions sessions) {
    this.sessions = sessions;
    solvers = sessions.simulator().solvers().all();
    Composite bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(6, 2).spacing(8, 0).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    new Label(bar, SWT.NONE).setText("Solver");
    solver = new Combo(bar, SWT.READ_ONLY);
    solvers.forEach(each -> solver.add(each.info().label()));
    solver.addListener(SWT.Selection, event -> chooseSolver());
    status = new Label(bar, SWT.NONE);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(status);
    progress = new ProgressBar(bar, SWT.SMOOTH);
    progress.setMaximum(TICKS);
    problem = Notes.add(parent, "");
  }

  private void chooseSolver() {
    String id = solvers.get(solver.getSelectionIndex()).id();
    if (!id.equals(sessions.request().solver())) {
      sessions.setRequest(sessions.request().withSolver(id, Map.of()));
    }
  }

  void show(@Nullable LiveResults results) {
    int chosen = solvers.stream().map(Extension::id).toList().indexOf(sessions.request().solver());
    if (solver.getSelectionIndex() != chosen) {
      solver.select(chosen);
    }
    OptionalDouble share = results == null ? OptionalDouble.empty() : results.progress();
    progress.setVisible(share.isPresent());
    progress.setSelection((int) (TICKS * share.orElse(0)));
    status.setText(results == null ? "No board is open." : status(results));
    String why = results == null ? null : results.problem();
    Notes.set(problem, why == null ? "" : Notes.warning(why));
  }

  private static String status(LiveResults results) {
    Collection<Ledger.Entry> entries = results.ledger().entries();
    long stale = entries.stream().filter(entry -> !entry.isFresh()).count();
    String sources = Wording.count(entries.size(), "source");
    Simulation run = results.run();
    if (entries.isEmpty()) {
      return "The board has no source yet.";
    }
    if (results.progress().isPresent()) {
      return stale == 0 ? "Simulating…" : "Simulating " + stale + " of " + sources + "…";
    }
    if (stale > 0) {
      return stale + " of " + sources + " out of date. Press F5.";
    }
    if (run != null && run.results().isEmpty()) {
      return String.format(Locale.ROOT, "%s simulated in %.2f s", sources, run.solveSeconds());
    }
    return sources + ", up to date";
  }
}
