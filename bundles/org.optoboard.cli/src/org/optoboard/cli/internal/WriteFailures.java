package org.optoboard.cli.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.optoboard.api.InputException;

/** Words the failures of writing, whose exceptions often name the file but not the cause. */
final class WriteFailures {
  private WriteFailures() {}

  static void requireFree(Path target, boolean force) throws InputException {
    if (!force && Files.exists(target)) {
      throw new InputException(target + " exists; --force replaces it");
    }
  }

  static InputException explain(Path target, IOException failure) {
    String cause = String.valueOf(failure.getMessage());
    if (failure instanceof FileAlreadyExistsException inTheWay) {
      cause = inTheWay.getFile() + " is a file, not a folder";
    } else if (failure instanceof AccessDeniedException) {
      cause = "permission is denied; name another place";
    } else if (failure instanceof NoSuchFileException) {
      cause = "there is no such folder";
    }
    return new InputException(target + ": cannot write there: " + cause);
  }
}
