package org.optoboard.imports;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.optoboard.api.Arguments;
import org.optoboard.api.Configurable;
import org.optoboard.api.Imported;
import org.optoboard.api.Importer;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;

/** Writes files and reads them with an importer. */
record Fixtures(Path folder) {
  /** A DXF file with a unit code, blocks and entities, whose words are separated by spaces. */
  static String dxf(int unit, String blocks, String entities) {
    String words =
        "0 SECTION 2 HEADER 9 $INSUNITS 70 %d 0 ENDSEC 0 SECTION 2 BLOCKS %s 0 ENDSEC 0 SECTION 2 ENTITIES %s 0 ENDSEC 0 EOF ";
    return words.formatted(unit, blocks, entities).replaceAll("\\s+", "\n");
  }

  /** Other people's files, which are not in the repository. */
  static Path samples() {
    String samples = System.getenv().getOrDefault("OPTOBOARD_SAMPLES", "");
    assumeTrue(!samples.isEmpty(), "OPTOBOARD_SAMPLES names no folder");
    return Path.of(samples);
  }

  static Arguments arguments(Configurable owner, String... settings) throws InputException {
    return Arguments.of(
        owner.parameters(),
        Stream.of(settings)
            .map(setting -> setting.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
  }

  static Imported read(Importer importer, Path file, String... settings) throws InputException {
    return importer.read(file, arguments(importer, settings), Progress.NONE);
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  Imported read(Importer importer, String text, String... settings)
      throws IOException, InputException {
    return read(importer, write("file." + importer.extensions().get(0), text), settings);
  }

  Imported.Edge edge(Importer importer, String text, String... settings)
      throws IOException, InputException {
    return (Imported.Edge) read(importer, text, settings).items().get(0);
  }

  String refusal(Importer importer, String text, String... settings) {
    return assertThrows(InputException.class, () -> read(importer, text, settings)).getMessage();
  }

  /** Damages a file in many ways; each must give a result or a message that names the file. */
  void mutate(Importer importer, String extension, String text) throws IOException {
    Random random = new Random(6);
    List<String> insertions =
        List.of(
            "",
            "\n",
            "(",
            ")",
            "\"",
            ",",
            ";",
            "-",
            "0",
            "9",
            "e308",
            "e-320",
            "999999999",
            "NaN",
            ":",
            " ",
            "\0");
    int refused = 0;
    for (int round = 0; round < 1200; round++) {
      int at = random.nextInt(text.length());
      int end = round % 40 == 0 ? text.length() : Math.min(text.length(), at + random.nextInt(4));
      Path file =
          write(
              round + "." + extension,
              text.substring(0, at)
                  + insertions.get(random.nextInt(insertions.size()))
                  + text.substring(end));
      try {
        assertFalse(read(importer, file).items().isEmpty());
      } catch (InputException e) {
        refused++;
        assertTrue(e.getMessage().startsWith(file.toString()), e.getMessage());
      }
    }
    assertTrue(refused > 100 && refused < 1190, "refused " + refused);
  }
}
