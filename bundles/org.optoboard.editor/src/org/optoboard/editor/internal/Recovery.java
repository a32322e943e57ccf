package org.optoboard.editor.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.runtime.Platform;
import org.optoboard.model.io.AtomicFiles;
import org.osgi.framework.FrameworkUtil;

/** Keeps a copy of unsaved work in a folder, from which it comes back after a crash. */
final class Recovery {
  private final Path copy;
  private final Path origin;
  private final Path file;

  Recovery(Path folder, Path file) {
    this.file = file.toAbsolutePath().normalize();
    String key =
        UUID.nameUUIDFromBytes(this.file.toString().getBytes(StandardCharsets.UTF_8)).toString();
    copy = folder.resolve(key + ".opcb");
    origin = folder.resolve(key + ".origin");
  }

  /** The folder in the workspace's metadata. */
  static Path folder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class))
        .toPath()
        .resolve("recovery");
  }

  /** The files that have unsaved work in a folder. */
  static List<Path> filesIn(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> origins = Files.newDirectoryStream(folder, "*.origin")) {
        for (Path entry : origins) {
          files.add(Path.of(Files.readString(entry)));
        }
      }
    }
    return files;
  }

  /** The copy, if there is one. */
  Optional<Path> copy() {
    return Optional.of(copy).filter(Files::isRegularFile);
  }

  void keep(byte[] contents) throws IOException {
    Files.createDirectories(copy.getParent());
    AtomicFiles.write(copy, contents);
    if (!Files.exists(origin)) {
      AtomicFiles.write(origin, file.toString().getBytes(StandardCharsets.UTF_8));
    }
  }

  void forget() throws IOException {
    Files.deleteIfExists(origin);
    Files.deleteIfExists(copy);
  }
}
