package org.optoboard.model.io;

/**
 * A board or study file that cannot be read. The message names the file, the line and the cause.
 */
public final class BoardFileException extends Exception {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final int line;
  private final String reason;

  BoardFileException(String file, int line, String reason) {
    super(file + (line > 0 ? ":" + line : "") + ": " + reason);
    this.file = file;
    this.line = line;
    this.reason = reason;
  }

  /** The file, as it was named. */
  public String file() {
    return file;
  }

  /** The line, counted from 1; 0 if the file as a whole is at fault. */
  public int line() {
    return line;
  }

  /** The cause, without file and line. */
  public String reason() {
    return reason;
  }
}
