package org.optoboard.api;

import java.nio.file.Path;
import java.util.List;

/** Reads a file of another program, on the extension point {@code org.optoboard.api.importers}. */
public interface Importer extends Configurable {
  /** The extensions of the files that it reads, in lower case and without the dot. */
  List<String> extensions();

  /**
   * Reads a file. It changes nothing: the platform adds the result to a board, in one undo step.
   *
   * @throws InputException with the file, the line and the cause, or the parameter that must be set
   */
  Imported read(Path file, Arguments arguments, Progress progress) throws InputException;
}
