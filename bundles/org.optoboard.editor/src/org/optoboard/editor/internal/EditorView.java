package org.optoboard.editor.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.optoboard.editor.canvas.Desk;
import org.optoboard.editor.document.Elements;
import org.optoboard.editor.paint.Camera;
import org.optoboard.editor.view.BoardView;
import org.optoboard.engine.placement.Placement;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Point;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.Bus;
import org.optoboard.model.board.Named;
import org.optoboard.model.board.Track;

/** The editor as the rest of the workbench sees it. */
final class EditorView implements BoardView {
  /** The zoom at which cores 250 µm apart are clearly separate, in pixels per millimetre. */
  private static final double CLOSE_UP = 40;

  /** During a gesture, listeners may take up one part in this many of the time. */
  private static final int SHARE_OF_TIME = 4;

  private final BoardEditor editor;
  private final Desk desk;
  private final List<Consumer<Layout>> layoutListeners = new CopyOnWriteArrayList<>();
  private final List<Runnable> selectionListeners = new CopyOnWriteArrayList<>();
  private final Runnable announce = this::announce;
  private boolean scheduled;
  private int pauseMillis;

  EditorView(BoardEditor editor, Desk desk) {
    this.editor = editor;
    this.desk = desk;
    desk.selection()
        .addSelectionChangedListener(event -> selectionListeners.forEach(Runnable::run));
    desk.document()
        .addListener(
            change -> {
              if (!scheduled) {
                scheduled = true;
                Display.getCurrent().timerExec(isPreviewing() ? pauseMillis : 0, announce);
              }
            });
  }

  void dispose() {
    Display.getCurrent().timerExec(-1, announce);
  }

  private void announce() {
    scheduled = false;
    long start = System.nanoTime();
    layoutListeners.forEach(listener -> listener.accept(layout()));
    pauseMillis =
        (int)
            Math.min(
                1000,
                TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) * (SHARE_OF_TIME - 1));
  }

  @Override
  public Board board() {
    return desk.board();
  }

  @Override
  public Path file() {
    return editor.file();
  }

  @Override
  public boolean isBroken() {
    return editor.isBroken();
  }

  @Override
  public Layout layout() {
    return desk.scene().layout();
  }

  @Override
  public boolean isPreviewing() {
    return desk.document().isPending();
  }

  @Override
  public void addLayoutListener(Consumer<Layout> listener) {
    layoutListeners.add(listener);
  }

  @Override
  public void removeLayoutListener(Consumer<Layout> listener) {
    layoutListeners.remove(listener);
  }

  @Override
  public List<Track> selectedTracks() {
    return Elements.tracksOf(desk.selection().on(board()));
  }

  @Override
  public Set<String> selectedGuides() {
    return selectedTracks().stream()
        .flatMap(track -> Placement.guideIds(track).stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  @Override
  public void addSelectionListener(Runnable listener) {
    selectionListeners.add(listener);
  }

  @Override
  public void removeSelectionListener(Runnable listener) {
    selectionListeners.remove(listener);
  }

  @Override
  public void select(Collection<String> ids) {
    Set<String> wanted = new HashSet<>(ids);
    Set<String> onBuses =
        ids.stream().map(id -> id.replaceFirst("\\.\\d+$", "")).collect(Collectors.toSet());
    desk.selection()
        .set(
            board().getLayers().stream()
                .flatMap(layer -> layer.getTracks().stream())
                .filter(
                    track ->
                        Stream.<Named>concat(Stream.of(track), Placement.parts(track).stream())
                            .map(Named::getId)
                            .anyMatch((track instanceof Bus ? onBuses : wanted)::contains))
                .toList());
  }

  @Override
  public void reveal(double x, double y) {
    Camera camera = desk.camera();
    desk.figure()
        .setCamera(
            new Camera(
                new Point(x, y),
                Math.max(CLOSE_UP, camera.scale()),
                camera.width(),
                camera.height()));
  }

  @Override
  public void showAll() {
    desk.figure().fit();
  }

  @Override
  public void showFindings(List<Mark> marks) {
    if (!marks.equals(desk.figure().overlays().findings())) {
      desk.figure().setOverlays(desk.figure().overlays().withFindings(marks));
    }
  }

  @Override
  public void showRayPaths(List<double[]> paths) {
    desk.figure().setOverlays(desk.figure().overlays().withRayPaths(paths));
  }

  @Override
  public void showLoss(List<LossSpan> spans, boolean stale) {
    desk.figure().setOverlays(desk.figure().overlays().withLosses(spans, stale));
  }

  @Override
  public void showReadout(String text, boolean stale) {
    desk.figure().setReadout(text, stale);
  }

  @Override
  public Optional<String> edit(String label, Consumer<Board> change) {
    editor.endGesture();
    return desk.execute(label, () -> change.accept(board()));
  }
}
