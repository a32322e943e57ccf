package org.optoboard.model.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.optoboard.model.check.StudyValidator;
import org.optoboard.model.study.Study;
import org.optoboard.model.study.StudyPackage;

/** Loads and saves {@code .study} files, with the same guarantees as {@link BoardFiles}. */
public final class StudyFiles {
  /** The extension of a study file, without the dot. */
  public static final String EXTENSION = "study";

  private static final Format<Study> FORMAT =
      new Format<>(Study.class, StudyPackage.Literals.STUDY, StudyValidator::check);

  private StudyFiles() {}

  /** Reads a file and checks its form; the names in it are not looked up. */
  public static Study load(Path file) throws BoardFileException {
    return FORMAT.load(file);
  }

  /** Reads the contents of a file; the name is for messages. */
  public static Study read(byte[] contents, String name) throws BoardFileException {
    return FORMAT.read(contents, name);
  }

  /** Reads a study given as text. */
  public static Study parse(String text) throws BoardFileException {
    return read(text.getBytes(StandardCharsets.UTF_8), "study");
  }

  /**
   * The contents of the file for a study. Whatever has not changed since loading stays as it was.
   */
  public static byte[] write(Study study) {
    return new ModelWriter(study).bytes();
  }

  /**
   * Replaces a file atomically.
   *
   * @throws IOException also if the study could not be loaded again; the file is then untouched
   */
  public static void save(Study study, Path file) throws IOException {
    FORMAT.save(study, file);
  }
}
