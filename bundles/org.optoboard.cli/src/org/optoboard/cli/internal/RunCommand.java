package org.optoboard.cli.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.api.Simulation;
import org.optoboard.engine.Request;
import org.optoboard.engine.Simulator;
import org.optoboard.geometry.Source;
import org.optoboard.model.io.BoardFileException;
import org.optoboard.plots.ResultFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Simulates every link of a board.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class RunCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "The board, an .opcb file.")
  private Path file = Path.of("");

  @Mixin private SimulationOptions options = new SimulationOptions();

  @Option(
      names = "--analysis",
      paramLabel = "ID",
      description = "Adds an analysis from \"list\" to the standard ones. May be repeated.")
  List<String> analyses = new ArrayList<>();

  @Option(
      names = "--source",
      paramLabel = "ID",
      description = "Simulates only this source. May be repeated.")
  Set<String> sources = new LinkedHashSet<>();

  @Option(names = "--details", description = "Prints the tables of every link, and crosstalk.")
  private boolean details;

  @Option(names = "--json", description = "Prints one JSON object instead of tables.")
  private boolean json;

  @Option(names = "--out", paramLabel = "DIR", description = "Writes CSV data and SVG plots there.")
  private @Nullable Path out;

  @Option(names = "--png", description = "With --out, writes each plot as PNG too.")
  private boolean png;

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws BoardFileException, InputException, IOException {
    if (png && out == null) {
      throw new InputException("--png needs --out");
    }
    BoardFile board = BoardFile.load(file);
    Simulator simulator = Simulator.installed();
    Request request =
        options.request(simulator, analyses).withSources(chosen(board)).withPlots(out != null);
    if (out != null) {
      requireFolder(out);
    }
    Simulation simulation;
    try (ProgressLine progress = terminal.progress("Simulating")) {
      simulation = simulator.simulate(board.layout(), request, progress);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage());
    }
    board.requireSolved(simulation);
    if (out != null) {
      write(simulation, out);
    }
    if (json) {
      Json.print(terminal.out(), generator -> SimulationJson.write(simulation, generator));
    } else {
      new SimulationText(terminal.out(), details).print(simulation);
    }
    return Exit.FINE;
  }

  private Predicate<Source> chosen(BoardFile board) throws InputException {
    Set<String> unknown = new LinkedHashSet<>(sources);
    board.layout().sources().forEach(source -> unknown.remove(source.id()));
    if (!unknown.isEmpty()) {
      throw new InputException(file + ": there is no source \"" + unknown.iterator().next() + "\"");
    }
    return source -> sources.isEmpty() || sources.contains(source.id());
  }

  /** Fails before a long simulation rather than after it. */
  private static void requireFolder(Path folder) throws InputException {
    try {
      if (!Files.isWritable(Files.isDirectory(folder) ? folder : Files.createDirectories(folder))) {
        throw new AccessDeniedException(folder.toString());
      }
    } catch (IOException e) {
      throw WriteFailures.explain(folder, e);
    }
  }

  private void write(Simulation simulation, Path folder) throws InputException {
    try (ProgressLine progress = terminal.progress("Writing files")) {
      ResultFiles.write(simulation, folder, png, progress);
    } catch (IOException e) {
      throw WriteFailures.explain(folder, e);
    }
  }
}
