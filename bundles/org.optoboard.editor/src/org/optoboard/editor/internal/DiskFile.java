package org.optoboard.editor.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import org.optoboard.model.board.Board;
import org.optoboard.model.io.BoardFileException;
import org.optoboard.model.io.BoardFiles;

/** A board file, and whether somebody else has changed it since it was last read or written. */
final class DiskFile {
  private final Path path;
  private String stamp = "";
  private byte[] contents = new byte[0];

  DiskFile(Path path) {
    this.path = path;
  }

  Path path() {
    return path;
  }

  /** The contents last seen, as well as they can be shown. */
  String text() {
    boolean wide = contents.length > 1 && (contents[0] & 0xfe) == 0xfe;
    return new String(contents, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }

  Board load() throws BoardFileException {
    hasChanged();
    return BoardFiles.load(path);
  }

  void save(Board board) throws IOException {
    BoardFiles.save(board, path);
    hasChanged();
  }

  /** Whether the contents differ from those last seen. Each change is reported once. */
  boolean hasChanged() {
    String now = stamp();
    if (now.equals(stamp)) {
      return false;
    }
    stamp = now;
    byte[] before = contents;
    try (InputStream in = Files.newInputStream(path)) {
      contents = in.readNBytes(BoardFiles.MAX_BYTES);
    } catch (IOException e) {
      contents = new byte[0];
    }
    return !Arrays.equals(before, contents);
  }

  private String stamp() {
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
    } catch (IOException e) {
      return "unreadable";
    }
  }
}
