package org.optoboard.ui.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.optoboard.engine.live.Ledger;
import org.optoboard.engine.live.LiveResults;
import org.optoboard.geometry.Pose;
import org.optoboard.ui.internal.Ids;
import org.optoboard.ui.internal.session.BoardSession;
import org.optoboard.ui.internal.session.Sessions;
import org.optoboard.ui.internal.session.Switch;
import org.optoboard.ui.internal.widgets.DataTable;

/** The links of the board in front, and beside them all that is known of the selected one. */
@SuppressWarnings("NullAway.Init") // createPartControl makes the widgets.
public final class ResultsView extends ViewPart {

  private final Sessions sessions = Sessions.get();
  private final RayPaths rayPaths = new RayPaths(sessions);
  private SashForm halves;
  private RunBar bar;
  private DataTable<LinkRow> table;
  private LinkDetails details;

  private @Nullable Contents shown;
  private Set<String> guidesSelected = Set.of();
  private boolean selecting;
  private int[] fitted = {};

  private record Contents(@Nullable Ledger ledger, boolean crosstalk, boolean allFigures) {}

  /** Brings the view to the front of its folder, and leaves the focus where it is. */
  static void show(IWorkbenchWindow window) throws PartInitException {
    window.getActivePage().showView(Ids.RESULTS_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
  }

  @Override
  public void createPartControl(Composite parent) {
    halves = new SashForm(parent, SWT.HORIZONTAL | SWT.SMOOTH);
    Composite left = new Composite(halves, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(left);
    bar = new RunBar(left, sessions);
    table = new DataTable<>(left, LinkRow::identity, row -> !row.entry().isFresh());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(table.control());
    table.control().addListener(SWT.Selection, event -> selectInEditor());
    table.control().addListener(SWT.DefaultSelection, event -> revealSource());
    table.handleCopyIn(getViewSite());
    details = new LinkDetails(halves, sessions.simulator());
    halves.addListener(SWT.Resize, event -> fitTable());
    sessions.listen(parent, this::refresh);
  }

  /** Gives the table the width of its columns, up to half, until the user moves the divider. */
  private void fitTable() {
    if (fitted.length == 0 || Arrays.equals(fitted, halves.getWeights())) {
      int whole = Math.max(2, halves.getClientArea().width);
      int width = Math.min(whole / 2, Math.max(whole / 3, table.preferredWidth()));
      halves.setWeights(width, whole - width);
      fitted = halves.getWeights();
    }
  }

  private void refresh() {
    BoardSession session = sessions.active().orElse(null);
    LiveResults results = session == null ? null : session.results();
    bar.show(results);
    Ledger ledger = results == null ? null : results.ledger();
    Contents contents = new Contents(ledger, Switch.CROSSTALK.isOn(), Switch.ALL_FIGURES.isOn());
    if (!contents.equals(shown)) {
      shown = contents;
      List<LinkRow> rows = ledger == null ? List.of() : LinkRow.of(ledger, contents.crosstalk());
      int width = table.preferredWidth();
      table.show(LinkRow.columns(rows, contents.allFigures()), rows);
      if (width != table.preferredWidth()) {
        fitTable();
      }
    }
    followEditor(session == null ? Set.of() : session.view().selectedGuides());
    LinkRow row = table.selection().stream().findFirst().orElseGet(this::defaultRow);
    details.show(results, row);
    rayPaths.show(session, row == null ? null : row.source());
  }

  private void followEditor(Set<String> guides) {
    boolean changed = !guides.equals(guidesSelected);
    guidesSelected = guides;
    if (!selecting && !guides.isEmpty() && (changed || table.selection().isEmpty())) {
      table.select(row -> guides.contains(row.guide()));
    }
  }

  /** With nothing selected there are still plots to see. */
  private @Nullable LinkRow defaultRow() {
    return table.rows().isEmpty() ? null : table.rows().get(0);
  }

  private void selectInEditor() {
    List<String> guides = table.selection().stream().map(LinkRow::guide).toList();
    selecting = true;
    try {
      sessions.active().ifPresent(session -> session.view().select(guides));
      refresh();
    } finally {
      selecting = false;
    }
  }

  private void revealSource() {
    for (LinkRow row : table.selection().stream().limit(1).toList()) {
      Pose pose = row.source().site().pose();
      sessions.active().ifPresent(session -> session.view().reveal(pose.x(), pose.y()));
    }
  }

  @Override
  public void setFocus() {
    table.control().setFocus();
  }

  @Override
  public void dispose() {
    rayPaths.close();
    super.dispose();
  }
}
