package org.optoboard.editor.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.ILog;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.optoboard.editor.document.BoardDocument;
import org.optoboard.editor.panels.NoticeBar;
import org.optoboard.editor.panels.NoticeBar.Choice;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.io.BoardFileException;
import org.optoboard.model.io.BoardFiles;
import org.optoboard.model.schema.Schema;

/** Sees to it that no work is lost: loads, saves, keeps a recovery copy and watches the disk. */
final class FileKeeper {
  private static final int WATCH_MILLIS = 700;
  private static final int COPY_DELAY_MILLIS = 500;

  /** Writes recovery copies in order, off the UI thread; its thread ends when it is idle. */
  private static final Executor COPIER =
      new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>());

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
    recovery().copy().ifPresent(this::recover);
    commands.addCommandStackListener(event -> display.timerExec(COPY_DELAY_MILLIS, copy));
    display.timerExec(WATCH_MILLIS, watch);
  }

  void close() {
    display.timerExec(-1, watch);
    display.timerExec(-1, copy);
    inBackground(recovery()::forget);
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
    inBackground(recovery()::forget);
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
    inBackground(recovery()::forget);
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

  private void recover(Path copyFile) {
    try {
      boolean newer =
          Files.exists(file.path())
              && Files.getLastModifiedTime(file.path())
                      .compareTo(Files.getLastModifiedTime(copyFile))
                  > 0;
      document.replace(BoardFiles.read(Files.readAllBytes(copyFile), file.path()));
      failure = null;
      diverged = true;
      conflict = newer;
      notice.show(
          "Unsaved work from the last run was recovered."
              + (newer ? " The file has changed since." : ""),
          new Choice("Keep", () -> {}),
          new Choice("Discard", this::load));
      onState.run();
    } catch (IOException | BoardFileException e) {
      setAside(copyFile, String.valueOf(e.getMessage()));
    }
  }

  /** A copy that no longer loads, say for want of a material file, must not be cleared away. */
  private void setAside(Path copyFile, String cause) {
    Path kept = copyFile.resolveSibling("unreadable-" + copyFile.getFileName());
    inBackground(() -> Files.copy(copyFile, kept, StandardCopyOption.REPLACE_EXISTING));
    notice.show(
        "Unsaved work from the last run does not load (" + cause + "). It is kept in " + kept,
        new Choice("OK", () -> {}));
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
    Recovery recovery = recovery();
    if (document.isPending()) {
      display.timerExec(COPY_DELAY_MILLIS, copy);
    } else if (isDirty()) {
      byte[] contents = BoardFiles.write(document.board());
      inBackground(() -> recovery.keep(contents));
    } else {
      inBackground(recovery::forget);
    }
  }

  private Recovery recovery() {
    return new Recovery(Recovery.folder(), file.path());
  }

  private static void inBackground(FileTask task) {
    COPIER.execute(
        () -> {
          try {
            task.run();
          } catch (IOException e) {
            ILog.of(FileKeeper.class).error("Cannot update the copy of unsaved work", e);
          }
        });
  }

  /** Work on the disk. */
  private interface FileTask {
    void run() throws IOException;
  }
}
