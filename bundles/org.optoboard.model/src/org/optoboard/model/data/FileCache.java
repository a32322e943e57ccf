package org.optoboard.model.data;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Keeps what was read from a few files until they change. Safe for any thread. */
public final class FileCache<T> {
  /** Reads one file. */
  public interface Reader<T> {
    /** What the file holds. */
    T read(Path file) throws DataException;
  }

  private record Entry<T>(long modified, long size, T value) {}

  private final Map<Path, Entry<T>> entries = new HashMap<>();
  private final Reader<T> reader;
  private final int capacity;

  /** Keeps at most so many files. */
  public FileCache(int capacity, Reader<T> reader) {
    this.capacity = capacity;
    this.reader = reader;
  }

  /** The same object as last time if the file has not changed. */
  public synchronized T get(Path file) throws DataException {
    long modified = file.toFile().lastModified();
    long size = file.toFile().length();
    Entry<T> entry = entries.get(file);
    if (entry == null || entry.modified() != modified || entry.size() != size) {
      entry = new Entry<>(modified, size, reader.read(file));
      if (entries.size() >= capacity) {
        entries.clear();
      }
      entries.put(file, entry);
    }
    return entry.value();
  }
}
