package org.optoboard.editor.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.document.BoardDocument;
import org.optoboard.editor.files.Inputs;
import org.optoboard.editor.files.NoticeBar;
import org.optoboard.editor.files.NoticeBar.Choice;
import org.optoboard.editor.files.Recovery;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.io.BoardFileException;
import org.optoboard.model.io.BoardFiles;
import org.optoboard.model.schema.Schema;

/** Sees to it that no work is lost: loads, saves, keeps a recovery copy and watches the disk. */
final class FileKeeper {
  private static final int WATCH_MILLIS = 700;
  private static final int COPY_DELAY_MILLIS = 500;

  private final BoardDocument document;
  private final CommandStack commands;
  private final NoticeBar notice;
  private final Runnable onState;
  private final Display display = Display.getCurrent();
  private final Runnable watch = this::watch;
  private final Runnable copy = this::copy;
  private DiskFile file;
  private @Nullable BoardFileException failure;

  /** Whether the board differs from the file for a reason that the command stack does not know. */
  private boolean diverged;

  /** Whether saving would overwrite somebody else's change, which the user has not yet accepted. */
  private boolean conflict;

  /** {@code onState} is told when the board becomes dirty, clean, broken or whole. */
  FileKeeper(
      Path path,
      BoardDocument document,
      CommandStack commands,
      NoticeBar notice,
      Runnable onState) {
    file = new DiskFile(path);
    this.document = document;
    this.commands = commands;
    this.notice = notice;
    this.onState = onState;
  }

  /**
   * Loads the unsaved work of an earlier run if there is any, else the file, and starts to watch.
   */
  void open() {
    load();
    recovery().restore(this::recover, notice, this::load);
    commands.addCommandStackListener(event -> display.timerExec(COPY_DELAY_MILLIS, copy));
    display.timerExec(WATCH_MILLIS, watch);
  }

  void close() {
    display.timerExec(-1, watch);
    display.timerExec(-1, copy);
    recovery().forget();
  }

  DiskFile file() {
    return file;
  }

  Optional<BoardFileException> failure() {
    return Optional.ofNullable(failure);
  }

  boolean isDirty() {
    return diverged || commands.isDirty();
  }

  /** Whether the file holds a change that a save would overwrite unasked. */
  boolean hasConflict() {
    conflict |= file.hasChanged() && Files.exists(file.path());
    return conflict;
  }

  void save(Path path) throws IOException {
    DiskFile target = path.equals(file.path()) ? file : new DiskFile(path);
    target.save(document.board());
    recovery().forget();
    boolean otherFolder = !isBeside(path);
    file = target;
    commands.markSaveLocation();
    if (otherFolder) {
      load(); // The names of other files are relative to the folder.
    } else {
      settle();
    }
    Inputs.refresh(path);
  }

  /** Follows the file to a new name. */
  void moved(Path path) {
    recovery().forget();
    boolean sameFolder = isBeside(path);
    file = new DiskFile(path);
    if (sameFolder || isDirty()) {
      file.hasChanged();
      copy();
    } else {
      load();
    }
  }

  /** Drops all edits and reads the file again. */
  void load() {
    Board board;
    try {
      board = file.load();
      failure = null;
    } catch (BoardFileException e) {
      board = (Board) Schema.create(BoardPackage.Literals.BOARD);
      failure = e;
    }
    commands.flush();
    document.replace(board);
    settle();
  }

  private boolean isBeside(Path other) {
    return Objects.equals(other.getParent(), file.path().getParent());
  }

  private void settle() {
    diverged = false;
    conflict = false;
    notice.hide();
    onState.run();
  }

  private void recover(byte[] contents, boolean outdated) throws BoardFileException {
    document.replace(BoardFiles.read(contents, file.path()));
    failure = null;
    diverged = true;
    conflict = outdated;
    onState.run();
  }

  private void watch() {
    display.timerExec(WATCH_MILLIS, watch);
    if (document.isPending() || !file.hasChanged()) {
      return;
    }
    if (!Files.exists(file.path()) && failure == null) {
      diverged = true;
      notice.show("The file was deleted. Saving writes it again.", new Choice("OK", () -> {}));
      onState.run();
      copy();
    } else if (commands.isDirty() || diverged) {
      conflict = true;
      diverged = true;
      notice.show(
          "The file was changed on disk, and you have unsaved edits.",
          new Choice("Reload", this::load),
          new Choice("Keep Mine", () -> conflict = false));
    } else {
      load();
    }
  }

  private void copy() {
    if (document.isPending()) {
      display.timerExec(COPY_DELAY_MILLIS, copy);
    } else if (isDirty()) {
      recovery().keep(BoardFiles.write(document.board()));
    } else {
      recovery().forget();
    }
  }

  private Recovery recovery() {
    return new Recovery(file.path(), BoardFiles.EXTENSION);
  }
}
