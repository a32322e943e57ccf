package org.optoboard.editor.view;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Shape;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.Track;

/**
 * An open board, obtained with {@code editor.getAdapter(BoardView.class)}. All calls and
 * notifications happen on the UI thread. Coordinates are in millimetres.
 */
public interface BoardView {
  /** The id of the board editor. */
  String EDITOR_ID = "org.optoboard.editor.board";

  /** A place on the board that needs attention. */
  record Mark(double x, double y, String message) {}

  /** A stretch of core in the layer with an id, and how fast it loses power. */
  record LossSpan(String layer, Pose start, Shape shape, double dbPerCm) {}

  /** The model, unsaved edits included. Change it only inside {@link #edit}. */
  Board board();

  /** The file that is being edited. */
  Path file();

  /** Whether the file could not be read; the board is then empty and the editor shows why. */
  boolean isBroken();

  /** The board as it is drawn now. It is placed on demand, and kept until the next change. */
  Layout layout();

  /** Whether {@link #layout} shows a gesture that is still under way. */
  boolean isPreviewing();

  /** Listens to edits, undo, redo and reloads, and to the steps of a gesture, coalesced. */
  void addLayoutListener(Consumer<Layout> listener);

  /** Stops {@link #addLayoutListener}. */
  void removeLayoutListener(Consumer<Layout> listener);

  /** The waveguides and buses that are selected, whole or in part, in the order of selection. */
  List<Track> selectedTracks();

  /** The ids of the guides of {@link #selectedTracks}: one for each channel of a bus. */
  Set<String> selectedGuides();

  /** Listens to the selection. */
  void addSelectionListener(Runnable listener);

  /** Stops {@link #addSelectionListener}. */
  void removeSelectionListener(Runnable listener);

  /** Selects the waveguides and buses that hold the guides, sources or detectors with these ids. */
  void select(Collection<String> ids);

  /** Centres a point, and zooms in until neighbouring cores can be told apart. */
  void reveal(double x, double y);

  /** Zooms to the whole board. */
  void showAll();

  /** Replaces the marks on the canvas. */
  void showFindings(List<Mark> marks);

  /** Replaces the ray paths on the canvas; each is x0, y0, x1, y1 and so on. */
  void showRayPaths(List<double[]> paths);

  /**
   * Colours the cores by where power is lost.
   *
   * @param spans an empty list ends the colouring
   * @param stale whether the figures belong to an earlier state, which dims them
   */
  void showLoss(List<LossSpan> spans, boolean stale);

  /**
   * Sets the lines of text that follow the pointer during a gesture.
   *
   * @param text empty to show nothing
   * @param stale whether it belongs to an earlier step, which greys it
   */
  void showReadout(String text, boolean stale);

  /**
   * Changes the model in one undoable step. A change that makes the board invalid is taken back.
   *
   * @return why it was refused; empty if it was made
   */
  Optional<String> edit(String label, Consumer<Board> change);
}
