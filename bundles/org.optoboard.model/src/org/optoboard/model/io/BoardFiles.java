package org.optoboard.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.Element;
import org.optoboard.model.check.BoardValidator;
import org.optoboard.model.check.InvalidBoardException;

/** Loads and saves {@code .opcb} files. */
public final class BoardFiles {
  /** The extension of a board file, without the dot. */
  public static final String EXTENSION = "opcb";

  /** The size of the largest file that is read. */
  public static final int MAX_BYTES = 64 << 20;

  private BoardFiles() {}

  /** Reads and validates a file. */
  public static Board load(Path file) throws BoardFileException {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new BoardFileException(name, 0, "this is a folder, not a board file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in.readNBytes(MAX_BYTES + 1), name);
    } catch (NoSuchFileException e) {
      throw new BoardFileException(name, 0, "there is no such file");
    } catch (AccessDeniedException e) {
      throw new BoardFileException(name, 0, "permission to read the file is denied");
    } catch (IOException e) {
      throw new BoardFileException(name, 0, "the file cannot be read: " + e.getMessage());
    }
  }

  /** Reads and validates the contents of a file; the name is for messages. */
  public static Board read(byte[] contents, String name) throws BoardFileException {
    if (contents.length > MAX_BYTES) {
      throw new BoardFileException(name, 0, "a board file is at most " + (MAX_BYTES >> 20) + " MB");
    }
    Encoding encoding = Encoding.detect(contents, name);
    Board board = new BoardReader(encoding.decode(contents, name), encoding, name).read();
    try {
      BoardValidator.check(board);
    } catch (InvalidBoardException e) {
      throw new BoardFileException(
          name, e.element().getMarkup().lineOf(e.attribute()), String.valueOf(e.getMessage()));
    }
    return board;
  }

  /** Reads and validates a board given as text. */
  public static Board parse(String text) throws BoardFileException {
    return read(text.getBytes(StandardCharsets.UTF_8), "board");
  }

  /**
   * The contents of the file for a board. Whatever has not changed since loading stays as it was.
   */
  public static byte[] write(Board board) {
    return new BoardWriter(board).bytes();
  }

  /**
   * Replaces a file atomically.
   *
   * @throws IOException also if the board could not be loaded again; the file is then untouched
   */
  public static void save(Board board, Path file) throws IOException {
    try {
      BoardValidator.check(board);
    } catch (InvalidBoardException e) {
      throw new IOException("The board is not valid: " + e.getMessage(), e);
    }
    byte[] contents = write(board);
    if (contents.length > MAX_BYTES) {
      throw new IOException("A board file is at most " + (MAX_BYTES >> 20) + " MB");
    }
    AtomicFiles.write(file, contents);
  }

  /** The line at which an element stood when it was loaded; 0 if it is new. */
  public static int lineOf(Element element) {
    return element.getMarkup() == null ? 0 : element.getMarkup().lineOf(null);
  }
}
