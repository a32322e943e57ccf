package org.optoboard.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.optoboard.api.InputException;
import org.optoboard.api.Simulation;
import org.optoboard.engine.Checker;
import org.optoboard.engine.Finding;
import org.optoboard.engine.Request;
import org.optoboard.engine.Simulator;
import org.optoboard.geometry.Layout;
import org.optoboard.model.io.BoardFileException;
import org.optoboard.plots.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Checks the design rules of a board, and exits with 1 on a finding.",
    footer = "%nThe board is simulated only if it has a loss budget.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "The board, an .opcb file.")
  private Path file = Path.of("");

  @Option(names = "--json", description = "Prints one JSON object instead of lines.")
  private boolean json;

  @Mixin private SimulationOptions options = new SimulationOptions();

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws BoardFileException, InputException, IOException {
    BoardFile board = BoardFile.load(file);
    List<Finding> findings = check(board.layout());
    if (json) {
      Json.print(terminal.out(), generator -> writeJson(board, findings, generator));
    } else {
      print(board, findings);
    }
    return findings.isEmpty() ? Exit.FINE : Exit.FINDINGS;
  }

  private List<Finding> check(Layout layout) throws InputException {
    Checker checker = Checker.installed();
    Simulator simulator = Simulator.installed();
    Request request = options.request(simulator, List.of());
    List<Finding> findings = new ArrayList<>();
    try (ProgressLine progress = terminal.progress("Checking")) {
      findings.addAll(checker.checkLayout(layout, progress));
    }
    if (checker.needsLinks(layout)) {
      try (ProgressLine progress = terminal.progress("Simulating")) {
        Simulation simulation = simulator.simulate(layout, request, progress);
        findings.addAll(checker.checkLinks(layout, simulation.sources()));
      }
    }
    return findings;
  }

  private void print(BoardFile board, List<Finding> findings) {
    PrintWriter out = terminal.out();
    for (Finding finding : findings) {
      out.printf(
          Locale.ROOT,
          "%s: %s: %s (at %.3f, %.3f mm)%n",
          board.locate(finding.site()),
          finding.rule(),
          Wording.oneLine(finding.message()),
          finding.place().x(),
          finding.place().y());
    }
    out.println(
        findings.isEmpty() ? "No findings." : Wording.count(findings.size(), "finding") + ".");
  }

  private static void writeJson(BoardFile board, List<Finding> findings, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart("findings");
    for (Finding finding : findings) {
      json.writeStartObject();
      json.writeStringField("rule", finding.rule());
      json.writeStringField("message", finding.message());
      json.writeNumberField("xMm", finding.place().x());
      json.writeNumberField("yMm", finding.place().y());
      json.writeStringField("layer", finding.site().layer().id());
      json.writeStringField("guide", finding.site().guide());
      json.writeNumberField("line", board.line(finding.site()));
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
