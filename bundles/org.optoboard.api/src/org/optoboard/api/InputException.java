package org.optoboard.api;

/** The input cannot be worked on. The message tells the user why, and is shown without a trace. */
public class InputException extends Exception {
  private static final long serialVersionUID = 1L;

  /** Makes one with a message that names the offending thing. */
  public InputException(String message) {
    super(message);
  }
}
