package org.optoboard.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.optoboard.api.Analysis;
import org.optoboard.api.InputException;
import org.optoboard.api.StandaloneAnalysis;
import org.optoboard.api.result.Result;
import org.optoboard.engine.Extension;
import org.optoboard.engine.Simulator;
import org.optoboard.plots.ResultFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    description = "Runs one analysis that needs no board.",
    footer = "%n\"optoboard list\" names the analyses; \"solve ANALYSIS --help\" its parameters.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class SolveCommand implements Callable<Integer> {
  private static final String DESCRIBE = "--describe";
  private static final int ROWS_SHOWN = 200;

  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "ANALYSIS", description = "Its id.")
  private String id = "";

  @Parameters(index = "1..*", paramLabel = "NAME=VALUE", description = "Its parameters.")
  List<String> assignments = new ArrayList<>();

  @Mixin private OutputOptions output = new OutputOptions();

  @Option(names = DESCRIBE, hidden = true)
  private boolean describe;

  SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /**
   * After the name of an analysis, --help is about that analysis; picocli would answer it itself.
   */
  static String[] withOwnHelp(String[] args) {
    if (args.length < 3 || !args[0].equals("solve") || args[1].startsWith("-")) {
      return args;
    }
    return Arrays.stream(args)
        .map(arg -> arg.matches("-h|--help") ? DESCRIBE : arg)
        .toArray(String[]::new);
  }

  @Override
  public Integer call() throws InputException, IOException {
    Simulator simulator = Simulator.installed();
    Extension<Analysis> analysis = simulator.analyses().find(id);
    if (describe) {
      describe(analysis);
      return Exit.FINE;
    }
    Map<String, String> given = Assignments.parse(assignments);
    output.check();
    Result result;
    try (ProgressLine progress = terminal.progress("Solving")) {
      result = simulator.solve(id, given, output.folder != null, progress);
    }
    output.write(folder -> ResultFiles.write(result, folder, output.png));
    if (output.json) {
      Json.print(terminal.out(), json -> SimulationJson.writeAlone(result, json));
    } else {
      terminal.out().println(analysis.info().description());
      ResultText.print(analysis.info().label(), result, ROWS_SHOWN, terminal.out());
    }
    return Exit.FINE;
  }

  private void describe(Extension<Analysis> analysis) throws InputException {
    PrintWriter out = terminal.out();
    out.println(
        analysis.get() instanceof StandaloneAnalysis
            ? "Usage: optoboard solve " + id + " [NAME=VALUE]... [--json] [--out DIR]"
            : "Usage: optoboard run BOARD --analysis " + id + " [--set " + id + ".NAME=VALUE]...");
    out.println(analysis.info().description());
    out.println();
    ResultText.printParameters(analysis.get().parameters(), "  ", out);
  }
}
