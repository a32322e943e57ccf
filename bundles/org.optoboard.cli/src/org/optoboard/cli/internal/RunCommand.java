package org.optoboard.cli.internal;

import java.io.IOException;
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
    description = "Simulates every link of a board, or runs a study.",
    footer =
        "%nA study always stores its result and its report, by default in results/NAME beside"
            + " it, goes on where it was interrupted, and exits with 1 if it misses a limit.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class RunCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "An .opcb or a .study file.")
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

  @Mixin private OutputOptions output = new OutputOptions();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Runs only the Ith of N shares of a study's points, for \"merge\".")
  private @Nullable String shard;

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws BoardFileException, InputException, IOException {
    return StudyRun.isStudy(file) ? runStudy() : runBoard();
  }

  private int runStudy() throws InputException, IOException {
    if (options.choosesAnything() || !analyses.isEmpty() || !sources.isEmpty()) {
      throw new InputException(file + ": a study names its own solver, analyses and links");
    }
    int threads = options.request(Simulator.installed(), List.of()).threads();
    StudyRun study = new StudyRun(terminal, file, output);
    return shard == null ? study.run(threads) : study.runShard(shard, threads);
  }

  private int runBoard() throws BoardFileException, InputException, IOException {
    if (shard != null) {
      throw new InputException("--shard splits a study, not a board");
    }
    BoardFile board = BoardFile.load(file);
    Simulator simulator = Simulator.installed();
    Request request =
        options
            .request(simulator, analyses)
            .withSources(chosen(board))
            .withPlots(output.folder != null);
    output.check();
    Simulation simulation = simulate(simulator, board, request);
    output.write(
        folder -> {
          try (ProgressLine progress = terminal.progress("Writing files")) {
            ResultFiles.write(simulation, folder, output.png, progress);
          }
        });
    if (output.json) {
      Json.print(terminal.out(), generator -> SimulationJson.write(simulation, generator));
    } else {
      new SimulationText(terminal.out(), details).print(simulation);
    }
    return Exit.FINE;
  }

  private Simulation simulate(Simulator simulator, BoardFile board, Request request)
      throws InputException {
    Simulation simulation;
    try (ProgressLine progress = terminal.progress("Simulating")) {
      simulation = simulator.simulate(board.layout(), request, progress);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage());
    }
    board.requireSolved(simulation);
    return simulation;
  }

  private Predicate<Source> chosen(BoardFile board) throws InputException {
    Set<String> unknown = new LinkedHashSet<>(sources);
    board.layout().sources().forEach(source -> unknown.remove(source.id()));
    if (!unknown.isEmpty()) {
      throw new InputException(file + ": there is no source \"" + unknown.iterator().next() + "\"");
    }
    return source -> sources.isEmpty() || sources.contains(source.id());
  }
}
