package org.optoboard.model.io;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Material;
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
    Path folder = file.toAbsolutePath().getParent();
    FORMAT.save(
        board.getFolder() == null || board.getFolder().equals(folder)
            ? board
            : seenFrom(folder, board),
        file);
  }

  /** A copy that finds its material files from another folder. */
  private static Board seenFrom(@Nullable Path folder, Board board) {
    Board copy = EcoreUtil.copy(board);
    for (Material material : copy.getMaterials()) {
      if (material.getFile() != null) {
        material.setFile(nameFrom(folder, beside(board, material.getFile())));
      }
    }
    copy.setFolder(folder);
    return copy;
  }

  /** A file that a board names, relative to the board's folder. Either slash separates folders. */
  public static Path beside(Board board, String name) {
    Path relative = Path.of(name.replace('\\', '/'));
    return board.getFolder() == null ? relative : board.getFolder().resolve(relative);
  }

  /** How a board in a folder names a file: relative to it, where that is possible. */
  public static String nameFrom(@Nullable Path folder, Path file) {
    Path full = file.toAbsolutePath().normalize();
    boolean related = folder != null && Objects.equals(folder.getRoot(), full.getRoot());
    return (folder != null && related ? folder.normalize().relativize(full) : full)
        .toString()
        .replace(File.separatorChar, '/');
  }

  /** The line at which an element stood when it was loaded; 0 if it is new. */
  public static int lineOf(Element element) {
    return element.getMarkup() == null ? 0 : element.getMarkup().lineOf(null);
  }
}
