package org.optoboard.editor.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.optoboard.editor.files.NoticeBar.Choice;
import org.optoboard.model.io.AtomicFiles;
import org.optoboard.model.io.BoardFileException;
import org.osgi.framework.FrameworkUtil;

/**
 * Keeps a copy of unsaved work in the workspace's metadata, from which it comes back after a crash.
 */
public final class Recovery {
  /** Writes the copies in order, off the UI thread; its thread ends when it is idle. */
  private static final Executor COPIER =
      new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>());

  private final Path copy;
  private final Path origin;
  private final Path file;

  /** Puts recovered work into an editor. */
  public interface Taker {
    /** {@code outdated} says whether the file has changed since the work was done. */
    void take(byte[] contents, boolean outdated) throws BoardFileException;
  }

  private interface FileTask {
    void run() throws IOException;
  }

  /** Makes one for a file, whose kind has this extension. */
  public Recovery(Path file, String extension) {
    this.file = file.toAbsolutePath().normalize();
    String key =
        UUID.nameUUIDFromBytes(this.file.toString().getBytes(StandardCharsets.UTF_8)).toString();
    copy = folder().resolve(key + "." + extension);
    origin = folder().resolve(key + ".origin");
  }

  /** The files that have unsaved work. */
  public static List<Path> files() throws IOException {
    List<Path> files = new ArrayList<>();
    if (Files.isDirectory(folder())) {
      try (DirectoryStream<Path> origins = Files.newDirectoryStream(folder(), "*.origin")) {
        for (Path entry : origins) {
          files.add(Path.of(Files.readString(entry)));
        }
      }
    }
    return files;
  }

  /** Hands over the copy if there is one, and lets the user keep or discard it. */
  public void restore(Taker taker, NoticeBar notice, Runnable discard) {
    if (!Files.isRegularFile(copy)) {
      return;
    }
    try {
      boolean outdated =
          Files.exists(file)
              && Files.getLastModifiedTime(file).compareTo(Files.getLastModifiedTime(copy)) > 0;
      taker.take(Files.readAllBytes(copy), outdated);
      notice.show(
          "Unsaved work from the last run was recovered."
              + (outdated ? " The file has changed since." : ""),
          new Choice("Keep", () -> {}),
          new Choice("Discard", discard));
    } catch (IOException | BoardFileException e) {
      setAside(notice, String.valueOf(e.getMessage()));
    }
  }

  /** Replaces the copy, in the background. */
  public void keep(byte[] contents) {
    inBackground(
        () -> {
          Files.createDirectories(copy.getParent());
          AtomicFiles.write(copy, contents);
          if (!Files.exists(origin)) {
            AtomicFiles.write(origin, file.toString().getBytes(StandardCharsets.UTF_8));
          }
        });
  }

  /** Deletes the copy, in the background. */
  public void forget() {
    inBackground(
        () -> {
          Files.deleteIfExists(origin);
          Files.deleteIfExists(copy);
        });
  }

  /** A copy that no longer loads, say for want of a material file, must not be cleared away. */
  private void setAside(NoticeBar notice, String cause) {
    Path kept = copy.resolveSibling("unreadable-" + copy.getFileName());
    inBackground(() -> Files.copy(copy, kept, StandardCopyOption.REPLACE_EXISTING));
    notice.show(
        "Unsaved work from the last run does not load (" + cause + "). It is kept in " + kept,
        new Choice("OK", () -> {}));
  }

  private static Path folder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class))
        .toPath()
        .resolve("recovery");
  }

  private static void inBackground(FileTask task) {
    COPIER.execute(
        () -> {
          try {
            task.run();
          } catch (IOException e) {
            ILog.of(Recovery.class).error("Cannot update the copy of unsaved work", e);
          }
        });
  }
}
