package org.optoboard.editor.canvas;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.gef.commands.CommandStack;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.document.BoardDocument;
import org.optoboard.editor.document.Edit;
import org.optoboard.editor.document.RefusedException;
import org.optoboard.editor.edit.Handle;
import org.optoboard.editor.paint.Camera;
import org.optoboard.editor.scene.Picker;
import org.optoboard.editor.scene.Scene;
import org.optoboard.geometry.Point;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.Element;

/** What the tools, commands and views of one editor share. */
public final class Desk {
  /** A track with more handles than this shows none. */
  private static final int MOST_HANDLES = 600;

  private final BoardDocument document;
  private final CommandStack commands;
  private final Drafting drafting;
  private final Selection selection = new Selection();
  private final BoardFigure figure;
  private Consumer<String> hints = text -> {};
  private @Nullable List<Handle> handles;

  public Desk(BoardDocument document, CommandStack commands) {
    this.document = document;
    this.commands = commands;
    drafting = new Drafting(document);
    figure = new BoardFigure(this);
    selection.addSelectionChangedListener(event -> handles = null);
    document.addListener(
        change -> {
          handles = null;
          if (!document.isPending()) {
            selection.set(selection.on(document.board()));
          }
        });
  }

  /** The board and its pending edits. */
  public BoardDocument document() {
    return document;
  }

  /** The model. */
  public Board board() {
    return document.board();
  }

  /** The placed geometry. */
  public Scene scene() {
    return document.scene();
  }

  /** What is selected. */
  public Selection selection() {
    return selection;
  }

  /** The settings for drawing. */
  public Drafting drafting() {
    return drafting;
  }

  /** The picture of the board. */
  public BoardFigure figure() {
    return figure;
  }

  /** What is in view. */
  public Camera camera() {
    return figure.camera();
  }

  /** Finds things at the present zoom. */
  public Picker picker() {
    return new Picker(scene(), camera().scale());
  }

  /** The step of the grid in millimetres; zero if it is off. */
  public double grid() {
    return drafting.grid(camera());
  }

  /** The nearest point of the grid. */
  public Point snap(Point point) {
    double step = grid() > 0 ? grid() : camera().roundStep(0.5);
    return new Point(Math.rint(point.x() / step) * step, Math.rint(point.y() / step) * step);
  }

  /** The handles of the selection, if it is one element. */
  public List<Handle> handles() {
    if (handles == null) {
      List<Element> chosen = selection.on(board());
      List<Handle> all = chosen.size() == 1 ? Handle.of(chosen.get(0), scene()) : List.of();
      handles = all.size() > MOST_HANDLES ? List.of() : all;
    }
    return handles;
  }

  /** Says where hints go. */
  public void showHintsIn(Consumer<String> sink) {
    hints = sink;
  }

  /** Tells the user what can be done now. */
  public void hint(String text) {
    hints.accept(text);
  }

  /**
   * Makes an edit as one undo step. If it is refused, the canvas says why and so does the result.
   */
  public Optional<String> execute(String label, Edit edit) {
    document.discard();
    try {
      document.amend(edit);
    } catch (RefusedException e) {
      figure.warn(e.getMessage());
      return Optional.of(e.getMessage());
    }
    commit(label);
    return Optional.empty();
  }

  /**
   * Shows an edit in place of the pending ones. If it is refused, they stay and the canvas says
   * why.
   */
  public boolean preview(Edit edit) {
    try {
      document.preview(edit);
      figure.warn("");
      return true;
    } catch (RefusedException e) {
      figure.warn(e.getMessage());
      return false;
    }
  }

  /** Makes the pending edits one undo step. */
  public void commit(String label) {
    document
        .commit()
        .ifPresent(
            revision -> {
              figure.warn("");
              commands.execute(new RevisionCommand(label, revision));
            });
  }
}
