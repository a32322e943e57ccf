package org.optoboard.rays.multiport;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Coupling matrices on disk, one file for each key. It is only a cache: what is damaged, missing or
 * cannot be written costs the time to compute it, and nothing else.
 */
final class Library {
  private static final String SUFFIX = ".matrix";

  /** Beyond this size, the entries that have gone unused the longest are deleted. */
  private static final long MOST_BYTES = 512L << 20;

  private static final int CHECK_BYTES = Long.BYTES;

  private final @Nullable Path folder;
  private final AtomicLong writtenSincePruning = new AtomicLong(MOST_BYTES);

  /** A library in a folder; for null, one that keeps nothing. */
  Library(@Nullable Path folder) {
    this.folder = folder;
  }

  /** The folder for this user's caches that the operating system's custom names. */
  static Path defaultFolder() {
    String named =
        System.getenv(System.getenv("LOCALAPPDATA") == null ? "XDG_CACHE_HOME" : "LOCALAPPDATA");
    Path caches =
        named == null || named.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".cache")
            : Path.of(named);
    return caches.resolve("optoboard").resolve("multiport");
  }

  CouplingMatrix get(String key, int ports, Supplier<CouplingMatrix> compute) {
    if (folder == null) {
      return compute.get();
    }
    Path file = folder.resolve(key + SUFFIX);
    CouplingMatrix matrix = read(file, key, ports);
    if (matrix == null) {
      matrix = compute.get();
      write(folder, file, key, matrix);
    }
    return matrix;
  }

  private static @Nullable CouplingMatrix read(Path file, String key, int ports) {
    int size = ports * CouplingMatrix.COLUMN_BYTES;
    try {
      if (Files.size(file) != size + CHECK_BYTES) {
        return null;
      }
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
      if (bytes.limit() != size + CHECK_BYTES || bytes.getLong(size) != check(key, bytes, size)) {
        return null;
      }
      if (Files.isWritable(file)) {
        Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
      }
      return CouplingMatrix.read(bytes, ports);
    } catch (IOException unreadable) {
      return null;
    }
  }

  private void write(Path in, Path file, String key, CouplingMatrix matrix) {
    int size = matrix.port.length * CouplingMatrix.COLUMN_BYTES;
    ByteBuffer bytes = ByteBuffer.allocate(size + CHECK_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    matrix.write(bytes);
    bytes.putLong(size, check(key, bytes, size));
    try {
      Files.createDirectories(in);
      if (writtenSincePruning.addAndGet(size) > MOST_BYTES / 8) {
        writtenSincePruning.set(0);
        prune(in);
      }
      Path draft = Files.createTempFile(in, key, SUFFIX);
      try {
        Files.move(Files.write(draft, bytes.array()), file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException | UncheckedIOException unwritable) {
      // The matrix is computed again next time.
    }
  }

  /** Covers the key too, so that a file under another's name is refused. */
  private static long check(String key, ByteBuffer bytes, int size) {
    CRC32 crc = new CRC32();
    crc.update(key.getBytes(StandardCharsets.UTF_8));
    crc.update(bytes.slice(0, size));
    return crc.getValue();
  }

  private record Entry(Path file, long used, long size) {}

  private static void prune(Path in) throws IOException {
    List<Entry> entries;
    try (Stream<Path> files = Files.list(in)) {
      entries =
          files
              .filter(file -> file.getFileName().toString().matches("[0-9a-f]{64,}\\" + SUFFIX))
              .map(file -> new Entry(file, file.toFile().lastModified(), file.toFile().length()))
              .sorted(Comparator.comparingLong(Entry::used).reversed())
              .toList();
    }
    long kept = 0;
    for (Entry entry : entries) {
      kept += entry.size();
      if (kept > MOST_BYTES) {
        Files.deleteIfExists(entry.file());
      }
    }
  }
}
