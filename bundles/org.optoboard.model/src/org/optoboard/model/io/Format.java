package org.optoboard.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.optoboard.model.board.Element;
import org.optoboard.model.check.InvalidBoardException;
import org.optoboard.model.schema.Schema;

/** A kind of file: its root element, and the check that guards both loading and saving. */
record Format<T extends Element>(Class<T> javaType, EClass type, Check<T> check) {
  /** Finds the first fault of a model. */
  interface Check<T> {
    void of(T root) throws InvalidBoardException;
  }

  T load(Path file) throws BoardFileException {
    return read(contents(file), file.toString());
  }

  byte[] contents(Path file) throws BoardFileException {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new BoardFileException(
          name, 0, "this is a folder, not a " + Schema.tag(type) + " file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(BoardFiles.MAX_BYTES + 1);
    } catch (NoSuchFileException e) {
      throw new BoardFileException(name, 0, "there is no such file");
    } catch (AccessDeniedException e) {
      throw new BoardFileException(name, 0, "permission to read the file is denied");
    } catch (IOException e) {
      throw new BoardFileException(name, 0, "the file cannot be read: " + e.getMessage());
    }
  }

  T read(byte[] contents, String name) throws BoardFileException {
    return read(contents, name, root -> {});
  }

  T read(byte[] contents, String name, Consumer<T> beforeCheck) throws BoardFileException {
    if (contents.length > BoardFiles.MAX_BYTES) {
      throw new BoardFileException(name, 0, sizeLimit());
    }
    Encoding encoding = Encoding.detect(contents, name);
    T root =
        javaType.cast(
            new ModelReader(type, encoding.decode(contents, name), encoding, name).read());
    beforeCheck.accept(root);
    try {
      check.of(root);
    } catch (InvalidBoardException e) {
      throw new BoardFileException(
          name, e.element().getMarkup().lineOf(e.attribute()), String.valueOf(e.getMessage()));
    }
    return root;
  }

  void save(T root, Path file) throws IOException {
    try {
      check.of(root);
    } catch (InvalidBoardException e) {
      throw new IOException("The " + Schema.tag(type) + " is not valid: " + e.getMessage(), e);
    }
    byte[] contents = new ModelWriter(root).bytes();
    if (contents.length > BoardFiles.MAX_BYTES) {
      throw new IOException(sizeLimit());
    }
    AtomicFiles.write(file, contents);
  }

  private String sizeLimit() {
    return "a " + Schema.tag(type) + " file is at most " + (BoardFiles.MAX_BYTES >> 20) + " MB";
  }
}
