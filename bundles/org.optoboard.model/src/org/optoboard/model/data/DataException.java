package org.optoboard.model.data;

import java.nio.file.Path;

/** A data file that cannot be used. The message names the file, the line and the cause. */
public final class DataException extends Exception {
  private static final long serialVersionUID = 1L;

  /** The line counts from 1; 0 means the file as a whole. */
  public DataException(Path file, int line, String cause) {
    super(file + (line > 0 ? ":" + line : "") + ": " + cause);
  }

  DataException(String message) {
    super(message);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
