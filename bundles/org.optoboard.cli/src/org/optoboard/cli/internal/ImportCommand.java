package org.optoboard.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Imported;
import org.optoboard.api.Importer;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.engine.Extension;
import org.optoboard.model.board.Board;
import org.optoboard.model.io.BoardFileException;
import org.optoboard.model.io.BoardFiles;
import org.optoboard.plots.Wording;
import org.optoboard.wiring.Import;
import org.optoboard.wiring.NoRouteException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads another program's file into a new board, or into one that exists. */
@Command(
    name = "import",
    description = "Reads an outline, centre lines, ports or a material into a board.",
    footer =
        "%nA board that exists is updated: a new outline replaces the old, and its waveguides stay. \"optoboard list\" shows the formats and their parameters.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class ImportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A .dxf, .kicad_pcb, .csv or .yml file.")
  private Path file = Path.of("");

  @Parameters(index = "1", paramLabel = "OUT.opcb", description = "The board to make or to update.")
  private Path out = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "ID",
      description = "By default the first that reads the extension.")
  private @Nullable String format;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Sets a parameter of the format, such as unit=mm.")
  Map<String, String> values = new LinkedHashMap<>();

  @Option(names = "--json", description = "Prints one JSON object instead of lines.")
  private boolean json;

  ImportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws BoardFileException, InputException, IOException {
    if (!out.toString().toLowerCase(Locale.ROOT).endsWith("." + BoardFiles.EXTENSION)) {
      throw new InputException(out + ": the name of a board ends in ." + BoardFiles.EXTENSION);
    }
    Extension<Importer> importer =
        format == null ? Import.forFile(file).get(0) : Import.installed().find(format);
    Board board =
        Files.exists(out) && Files.size(out) > 0 ? BoardFiles.load(out) : Import.newBoard(out);
    Imported imported;
    try (ProgressLine progress = terminal.progress("Importing")) {
      imported = read(importer, progress);
      try {
        Import.apply(imported, board);
        Import.route(imported, board, progress);
      } catch (NoRouteException e) {
        terminal.tell(file + ": " + e.getMessage() + "; --set route=no imports the ports alone");
        return Exit.FINDINGS;
      } catch (InputException e) {
        throw new InputException(file + ": " + e.getMessage());
      }
    }
    try {
      BoardFiles.save(board, out);
    } catch (IOException e) {
      throw WriteFailures.explain(out, e);
    }
    if (json) {
      Json.print(terminal.out(), generator -> writeJson(imported, generator));
    } else {
      Import.summary(imported).forEach(line -> terminal.out().println(Wording.oneLine(line)));
    }
    return Exit.FINE;
  }

  /** Importers ask for a parameter as "set NAME=", which here is an option. */
  private Imported read(Extension<Importer> importer, Progress progress) throws InputException {
    try {
      return Import.read(importer, file, values, progress);
    } catch (InputException e) {
      throw new InputException(
          String.valueOf(e.getMessage()).replaceAll("\\bset (?=\\w+=)", "use --set "));
    }
  }

  private static void writeJson(Imported imported, JsonGenerator json) throws IOException {
    Imported.Edge edge = Import.items(imported, Imported.Edge.class).findFirst().orElse(null);
    if (edge == null) {
      json.writeNullField("outline");
    } else {
      json.writeObjectFieldStart("outline");
      json.writeNumberField("areaMm2", Import.area(edge));
      json.writeNumberField("cutouts", edge.cutouts().size());
      json.writeNumberField("holes", edge.holes().size());
      json.writeEndObject();
    }
    json.writeNumberField("waveguides", Import.items(imported, Imported.CentreLine.class).count());
    json.writeNumberField("ports", Import.items(imported, Imported.Terminal.class).count());
    json.writeNumberField("nets", Import.items(imported, Imported.Net.class).count());
    Json.writeTexts(
        json,
        "materials",
        Import.items(imported, Imported.MaterialFile.class)
            .map(Imported.MaterialFile::id)
            .toList());
    Json.writeTexts(json, "skipped", imported.skipped());
  }
}
