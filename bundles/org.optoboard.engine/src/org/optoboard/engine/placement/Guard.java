package org.optoboard.engine.placement;

import java.util.Objects;
import org.optoboard.api.InputException;

/** Calls a plug-in, and turns whatever it throws into a message that names it. */
final class Guard {
  /** A call into a plug-in. */
  interface Call<T> {
    T run() throws InputException;
  }

  private Guard() {}

  static <T> T call(String author, Call<T> call) throws InputException {
    try {
      return Objects.requireNonNull(call.run(), "it returned null");
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new InputException(author + " failed: " + e);
    }
  }
}
