package org.optoboard.ui.internal.session;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.editor.view.BoardView;
import org.optoboard.engine.Finding;
import org.optoboard.engine.Request;
import org.optoboard.engine.live.LatestTask;
import org.optoboard.engine.live.Ledger;
import org.optoboard.engine.live.LiveResults;
import org.optoboard.engine.live.LiveSimulation;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Shape;
import org.optoboard.geometry.Site;
import org.optoboard.geometry.Source;
import org.optoboard.ui.internal.Failures;
import org.optoboard.ui.internal.Screen;

/**
 * Simulates and checks one open board in the background, and draws the outcome on its canvas. Its
 * methods belong to the UI thread.
 */
public final class BoardSession {
  /** The rules wait for a pause in a drag, so that the figures of the links come first. */
  private static final long CHECK_PAUSE_MILLIS = 120;

  private static final int STALE_PAUSE_MILLIS = 80;

  private final Sessions sessions;
  private final BoardView view;
  private final LiveSimulation simulation;
  private final LatestTask checking = new LatestTask("Design rules", Failures::log);
  private final Consumer<Layout> onEdit = this::edited;
  private final Runnable onSelection;
  private final AtomicBoolean refreshDue = new AtomicBoolean();
  private final AtomicBoolean pausing = new AtomicBoolean();

  private volatile Check check = new Check(null, List.of(), null);
  private Layout layout;
  private @Nullable Request request;
  private boolean live;
  private boolean closed;
  private List<Finding> marked = List.of();
  private @Nullable Ledger coloured;

  /** What the rules about geometry found in a layout, or why they could not run. */
  private record Check(@Nullable Layout layout, List<Finding> findings, @Nullable String problem) {}

  BoardSession(Sessions sessions, BoardView view) {
    this.sessions = sessions;
    this.view = view;
    layout = view.layout();
    simulation =
        new LiveSimulation(
            sessions.simulator(), sessions.checker(), layout, this::received, Failures::log);
    onSelection = sessions::changed;
    view.addLayoutListener(onEdit);
    view.addSelectionListener(onSelection);
    check(0);
  }

  /** The board's editor. */
  public BoardView view() {
    return view;
  }

  /** The name of the board's file. */
  public String name() {
    return String.valueOf(view.file().getFileName());
  }

  /** What is known of its links. */
  public LiveResults results() {
    return simulation.results();
  }

  /** The findings of all rules. */
  public List<Finding> findings() {
    return Stream.concat(check.findings().stream(), results().findings().stream()).toList();
  }

  /** Whether the findings about geometry belong to the board as it is. */
  public boolean isChecked() {
    return layout.equals(check.layout());
  }

  /** Why the rules could not run. */
  public Optional<String> checkProblem() {
    return Optional.ofNullable(check.problem());
  }

  /** Simulates every link afresh. */
  public void run() {
    simulation.run(layout, sessions.request());
  }

  /** Runs an analysis of the whole board on some of its sources. */
  public void analyse(String analysis, Map<String, String> arguments, Predicate<Source> sources) {
    simulation.analyse(layout, sessions.request(), analysis, arguments, sources);
  }

  /** Stops simulating until the next edit or run. */
  public void stop() {
    simulation.mark(layout, sessions.request());
  }

  /** Runs all rules now, and simulates what those about light need. */
  public void checkAll() {
    check(0);
    if (sessions.checker().needsLinks(layout) && results().progress().isEmpty()) {
      simulation.update(layout, sessions.request());
    }
  }

  /** Replaces the rays on the canvas, if the editor is still open. */
  public void showRayPaths(List<double[]> paths) {
    if (!closed) {
      view.showRayPaths(paths);
    }
  }

  /** Follows the settings, which may have changed. */
  void catchUp() {
    if (!sessions.request().equals(request) || live != Switch.LIVE.isOn()) {
      simulate();
    }
    colour();
  }

  void close() {
    closed = true;
    view.removeLayoutListener(onEdit);
    view.removeSelectionListener(onSelection);
    simulation.close();
    checking.close();
  }

  private void edited(Layout edited) {
    layout = edited;
    simulate();
    check(view.isPreviewing() ? CHECK_PAUSE_MILLIS : 0);
  }

  private void simulate() {
    request = sessions.request();
    live = Switch.LIVE.isOn();
    if (live) {
      simulation.update(layout, request);
    } else {
      simulation.mark(layout, request);
    }
  }

  private void check(long pauseMillis) {
    Layout checked = layout;
    checking.submit(
        pauseMillis,
        progress -> {
          try {
            check = new Check(checked, sessions.checker().checkLayout(checked, progress), null);
          } catch (InputException e) {
            check = new Check(checked, List.of(), e.getMessage());
          }
          refreshSoon();
        });
  }

  /** An edited link is usually solved within a moment; drawing it stale first would delay that. */
  private void received(LiveResults news) {
    if (news.progress().isEmpty() || news.ledger().sources(Ledger.Standing.EDITED).isEmpty()) {
      pausing.set(false);
      refreshSoon();
    } else if (!pausing.getAndSet(true)) {
      Screen.later(() -> Display.getCurrent().timerExec(STALE_PAUSE_MILLIS, this::endPause));
    }
  }

  private void endPause() {
    if (pausing.getAndSet(false)) {
      refreshSoon();
    }
  }

  /** Any thread may call it; however often they do, the UI thread refreshes once when it can. */
  private void refreshSoon() {
    if (!refreshDue.getAndSet(true)) {
      Screen.later(this::refresh);
    }
  }

  private void refresh() {
    refreshDue.set(false);
    if (closed) {
      return;
    }
    List<Finding> findings = findings();
    if (!findings.equals(marked)) {
      marked = findings;
      view.showFindings(
          findings.stream()
              .map(each -> new BoardView.Mark(each.place().x(), each.place().y(), each.message()))
              .toList());
    }
    colour();
    showReadout();
    sessions.changed();
  }

  private void showReadout() {
    Set<String> dragged = view.isPreviewing() ? view.selectedGuides() : Set.of();
    Readout readout = Readout.of(results().ledger(), dragged);
    view.showReadout(readout.text(), readout.stale());
  }

  private void colour() {
    Ledger wanted = Switch.LOSS_OVERLAY.isOn() ? results().ledger() : null;
    if (!Objects.equals(wanted, coloured)) {
      coloured = wanted;
      view.showLoss(
          wanted == null ? List.of() : wanted.losses().stream().map(BoardSession::span).toList(),
          wanted != null && !wanted.isFresh());
    }
  }

  private static BoardView.LossSpan span(Ledger.PieceLoss loss) {
    Site site = loss.piece().site();
    Shape shape = loss.piece().shape();
    double centimetres = shape.length() / 10;
    return new BoardView.LossSpan(
        site.layer().id(), site.pose(), shape, loss.lossDb() / centimetres);
  }
}
