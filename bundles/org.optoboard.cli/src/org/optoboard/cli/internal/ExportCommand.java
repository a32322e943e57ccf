package org.optoboard.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.optoboard.api.Exporter;
import org.optoboard.api.InputException;
import org.optoboard.engine.Export;
import org.optoboard.engine.Extension;
import org.optoboard.engine.Simulator;
import org.optoboard.geometry.Layout;
import org.optoboard.model.io.BoardFileException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Writes a board, or the response of a link, for another program.",
    footer = "%n\"optoboard list\" names the formats and their parameters.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class ExportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "BOARD", description = "The board, an .opcb file.")
  private Path file = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "Its extension chooses the format: .gds, .dxf, .gbr, .svg, .s2p, .cir.")
  private Path target = Path.of("");

  @Parameters(index = "2..*", paramLabel = "NAME=VALUE", description = "The format's parameters.")
  List<String> assignments = new ArrayList<>();

  @Option(names = "--force", description = "Replaces files that exist.")
  private boolean force;

  @Option(names = "--json", description = "Prints one JSON object instead of lines.")
  private boolean json;

  @Mixin private SimulationOptions options = new SimulationOptions();

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws BoardFileException, InputException, IOException {
    Extension<Exporter> format = Export.formatOf(target);
    Map<String, String> given = Assignments.parse(assignments);
    Layout layout = BoardFile.load(file).layout();
    WriteFailures.requireFree(target, force);
    Simulator simulator = Simulator.installed();
    Export export = new Export(file, layout, simulator, options.request(simulator, List.of()));
    try (ProgressLine progress = terminal.progress("Exporting")) {
      export.run(format, given, progress);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage());
    }
    for (Path each : export.targets(target)) {
      WriteFailures.requireFree(each, force);
    }
    try {
      export.save(target);
    } catch (IOException e) {
      throw WriteFailures.explain(target, e);
    }
    List<String> written = export.targets(target).stream().map(Path::toString).toList();
    if (json) {
      Json.print(terminal.out(), generator -> Json.writeTexts(generator, "files", written));
    } else {
      written.forEach(name -> terminal.out().println("Wrote " + name));
    }
    return Exit.FINE;
  }
}
