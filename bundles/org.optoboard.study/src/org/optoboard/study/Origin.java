package org.optoboard.study;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;

/** A place in a study file, for messages. */
record Origin(Path file, int line) {
  InputException fault(@Nullable String cause) {
    return new InputException(file + (line > 0 ? ":" + line : "") + ": " + cause);
  }
}
