package org.optoboard.model.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.board.Element;
import org.optoboard.model.check.BoardValidator;

/** Loads and saves {@code .opcb} files. */
public final class BoardFiles {
  /** The extension of a board file, without the dot. */
  public static final String EXTENSION = "opcb";

  /** The size of the largest file that is read. */
  public static final int MAX_BYTES = 64 << 20;

  private static final Format<Board> FORMAT =
      new Format<>(Board.class, BoardPackage.Literals.BOARD, BoardValidator::check);

  private BoardFiles() {}

  /** Reads and validates a file. */
  public static Board load(Path file) throws BoardFileException {
    return read(FORMAT.contents(file), file);
  }

  /**
   * Reads and validates contents as if they were in a file, beside which other files are sought.
   */
  public static Board read(byte[] contents, Path file) throws BoardFileException {
    return FORMAT.read(
        contents, file.toString(), board -> board.setFolder(file.toAbsolutePath().getParent()));
  }

  /** Reads and validates the contents of a file; the name is for messages. */
  public static Board read(byte[] contents, String name) throws BoardFileException {
    return FORMAT.read(contents, name);
  }

  /** Reads and validates a board given as text. */
  public static Board parse(String text) throws BoardFileException {
    return read(text.getBytes(StandardCharsets.UTF_8), "board");
  }

  /**
   * The contents of the file for a board. Whatever has not changed since loading stays as it was.
   */
  public static byte[] write(Board board) {
    return new ModelWriter(board).bytes();
  }

  /**
   * Replaces a file atomically.
   *
   * @throws IOException also if the board could not be loaded again; the file is then untouched
   */
  public static void save(Board board, Path file) throws IOException {
    FORMAT.save(board, file);
  }

  /** A file that a board names, relative to the board's folder. Either slash separates folders. */
  public static Path beside(Board board, String name) {
    Path relative = Path.of(name.replace('\\', '/'));
    return board.getFolder() == null ? relative : board.getFolder().resolve(relative);
  }

  /** The line at which an element stood when it was loaded; 0 if it is new. */
  public static int lineOf(Element element) {
    return element.getMarkup() == null ? 0 : element.getMarkup().lineOf(null);
  }
}
