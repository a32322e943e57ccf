package org.optoboard.study;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32C;
import org.optoboard.api.Configurable;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;

/** The files that the parameters of a study name, which are relative to the study's own file. */
record NamedFiles(Path study) {
  private static final long MOST_BYTES = 1L << 30;

  /** The arguments, with each file as its reader finds it from any working folder. */
  Map<String, String> resolve(Configurable owner, Map<String, String> given) throws InputException {
    Map<String, String> resolved = new LinkedHashMap<>(given);
    files(owner, given).forEach((name, file) -> resolved.put(name, file.toString()));
    return resolved;
  }

  /** Text that stands for the contents of the files, whatever their line ends. */
  String fingerprint(Configurable owner, Map<String, String> given) throws InputException {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, Path> named : files(owner, given).entrySet()) {
      Path file = named.getValue();
      String subject = named.getKey() + " \"" + given.get(named.getKey()) + "\"";
      if (!Files.isRegularFile(file)) {
        throw new InputException(subject + ": there is no such file");
      }
      try {
        if (Files.size(file) > MOST_BYTES) {
          throw new InputException(subject + " is larger than the limit of 1 GB");
        }
        text.append(' ').append(checksum(file));
      } catch (IOException e) {
        throw new InputException(subject + " cannot be read");
      }
    }
    return text.toString();
  }

  private Map<String, Path> files(Configurable owner, Map<String, String> given)
      throws InputException {
    Map<String, Path> files = new LinkedHashMap<>();
    for (Parameter<?> parameter : owner.parameters()) {
      String name = given.getOrDefault(parameter.name(), "");
      if (parameter.type() == Path.class && !name.isBlank()) {
        files.put(
            parameter.name(),
            study.resolveSibling((Path) parameter.parse(name.replace('\\', '/'))));
      }
    }
    return files;
  }

  private static long checksum(Path file) throws IOException {
    CRC32C sum = new CRC32C();
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      for (int next = in.read(); next >= 0; next = in.read()) {
        if (next != '\r') {
          sum.update(next);
        }
      }
    }
    return sum.getValue();
  }
}
