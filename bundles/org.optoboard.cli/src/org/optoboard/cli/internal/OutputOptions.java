package org.optoboard.cli.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import picocli.CommandLine.Option;

/** The options that say where results go, shared by the commands that have some. */
final class OutputOptions {
  @Option(names = "--json", description = "Prints one JSON object instead of tables.")
  boolean json;

  @Option(names = "--out", paramLabel = "DIR", description = "Writes CSV data and SVG plots there.")
  @Nullable Path folder;

  @Option(names = "--png", description = "Writes each plot as PNG too.")
  boolean png;

  /** Writing into a folder. */
  interface Writing {
    void into(Path folder) throws IOException, InputException;
  }

  /** Fails before long work, rather than after it, if the files could not be written. */
  void check() throws InputException {
    if (png && folder == null) {
      throw new InputException("--png needs --out");
    }
    write(
        target -> {
          if (!Files.isWritable(
              Files.isDirectory(target) ? target : Files.createDirectories(target))) {
            throw new AccessDeniedException(target.toString());
          }
        });
  }

  /** Writes, if there is a folder. */
  void write(Writing writing) throws InputException {
    if (folder != null) {
      try {
        writing.into(folder);
      } catch (IOException e) {
        throw WriteFailures.explain(folder, e);
      }
    }
  }
}
