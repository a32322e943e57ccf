package org.optoboard.editor.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.emf.common.notify.Notification;
import org.optoboard.editor.scene.Scene;
import org.optoboard.model.board.Board;

/**
 * A board that is valid at all times. Edits are first pending, which lets a gesture show its effect
 * and change its mind, and are then committed as one revision or discarded.
 */
public final class BoardDocument {
  /** Committed edits. */
  public final class Revision {
    private List<Runnable> steps;

    private Revision(List<Runnable> steps) {
      this.steps = steps;
    }

    /** Undoes the edits if they are in force, and redoes them if not. */
    public void toggle() {
      takeBackPending();
      steps = journal.revert(steps);
      announce();
    }
  }

  private final Journal journal = new Journal(this::observe);
  private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
  private final Scene scene;
  private Board board;
  private List<Runnable> pending = new ArrayList<>();
  private Change unchecked = new Change();

  private Change sinceSettled = new Change();

  public BoardDocument(Board board) {
    this.board = board;
    scene = new Scene(board);
    board.eAdapters().add(journal);
  }

  /** The model. Change it only inside an {@link Edit}. */
  public Board board() {
    return board;
  }

  /** The placed geometry, which is always up to date. */
  public Scene scene() {
    return scene;
  }

  /** Whether there are edits that are neither committed nor discarded. */
  public boolean isPending() {
    return !pending.isEmpty();
  }

  /**
   * Listens to all changes. Once nothing is pending, it hears again of all that a gesture touched.
   */
  public void addListener(Consumer<Change> listener) {
    listeners.add(listener);
  }

  /** Stops {@link #addListener}. */
  public void removeListener(Consumer<Change> listener) {
    listeners.remove(listener);
  }

  /** Starts over with another board; earlier revisions must not be used again. */
  public void replace(Board newBoard) {
    board = newBoard;
    board.eAdapters().add(journal);
    pending = new ArrayList<>();
    scene.reset(board);
    sinceSettled = Change.ofAll();
    announce();
  }

  /** Adds an edit to the pending ones; if it is refused, nothing changes. */
  public void amend(Edit edit) throws RefusedException {
    pending.addAll(attempt(edit));
    announce();
  }

  /** Replaces the pending edits by another; if it is refused, they stay. */
  public void preview(Edit edit) throws RefusedException {
    List<Runnable> restore = journal.revert(pending);
    boolean replaced = false;
    try {
      pending = attempt(edit);
      replaced = true;
    } finally {
      if (!replaced) {
        pending = journal.revert(restore);
      }
    }
    announce();
  }

  /** Makes the pending edits final; empty if they changed nothing. */
  public Optional<Revision> commit() {
    Optional<Revision> revision =
        pending.isEmpty() ? Optional.empty() : Optional.of(new Revision(pending));
    pending = new ArrayList<>();
    announce();
    return revision;
  }

  /** Takes back the pending edits. */
  public void discard() {
    if (isPending()) {
      takeBackPending();
      announce();
    }
  }

  private void takeBackPending() {
    journal.revert(pending);
    pending = new ArrayList<>();
  }

  private List<Runnable> attempt(Edit edit) throws RefusedException {
    unchecked = new Change();
    boolean accepted = false;
    try {
      edit.apply();
      unchecked.check(board);
      accepted = true;
      return journal.take();
    } finally {
      if (!accepted) {
        journal.revert(journal.take());
      }
    }
  }

  private void observe(Notification notification) {
    Change change = new Change();
    change.note(notification);
    scene.invalidate(change.tracks(), change.isGlobal());
    unchecked.note(notification);
    sinceSettled.note(notification);
  }

  private void announce() {
    Change change = sinceSettled;
    if (!isPending()) {
      sinceSettled = new Change();
    }
    listeners.forEach(listener -> listener.accept(change));
  }
}
