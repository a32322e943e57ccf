package org.optoboard.cli.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.api.LinkResult;
import org.optoboard.api.PowerBudget;
import org.optoboard.api.Progress;
import org.optoboard.api.Simulation;
import org.optoboard.api.SourceResult;
import org.optoboard.engine.Request;
import org.optoboard.engine.Simulator;
import org.optoboard.geometry.Layout;
import org.optoboard.model.io.BoardFileException;
import org.optoboard.plots.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "test-solver",
    description = "Holds a solver to the reference boards and to conservation of power.",
    sortOptions = false)
final class TestSolverCommand implements Callable<Integer> {
  private static final String EXPECTED = ".expected.json";
  private static final double BALANCE = 1e-9;

  /** How far a figure may lie from the reference: an absolute part and a relative one. */
  private record Tolerance(String figure, double absolute, double relative) {}

  private static final List<Tolerance> EXACT =
      List.of(
          new Tolerance("transmission", 2e-4, 0),
          new Tolerance("meanDelayPs", 0, 1e-5),
          new Tolerance("riseTimePs", 0, 0.04),
          new Tolerance("bandwidthGHz", 0, 0.002),
          new Tolerance("farFieldRmsDeg", 0, 0.002),
          new Tolerance("nearFieldLeftUm", 0.05, 0),
          new Tolerance("nearFieldUpUm", 0.05, 0));

  private static final List<Tolerance> APPROXIMATE =
      List.of(new Tolerance("transmission", 0.01, 0), new Tolerance("bandwidthGHz", 0, 0.03));

  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "SOLVER", description = "Its id.")
  private String solver = "";

  @Parameters(index = "1..*", paramLabel = "NAME=VALUE", description = "Its parameters.")
  List<String> assignments = new ArrayList<>();

  @Option(
      names = "--approximate",
      description = "Asks only for 0.01 in transmission and 3 %% in bandwidth.")
  private boolean approximate;

  @Option(
      names = "--cases",
      paramLabel = "DIR",
      description = "Boards, each with NAME.expected.json; by default the product's sdk/reference.")
  private Path cases = Path.of(System.getProperty("optoboard.home", ""), "sdk", "reference");

  TestSolverCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException, BoardFileException, IOException {
    Simulator simulator = Simulator.installed();
    Request request = simulator.request().withSolver(solver, Assignments.parse(assignments));
    String[] names = cases.toFile().list((folder, name) -> name.endsWith(EXPECTED));
    if (names == null || names.length == 0) {
      throw new InputException(cases + " has no file NAME" + EXPECTED);
    }
    int failed = 0;
    for (String file : Arrays.stream(names).sorted().toList()) {
      String name = file.substring(0, file.length() - EXPECTED.length());
      Layout layout = BoardFile.load(cases.resolve(name + ".opcb")).layout();
      Simulation run = simulator.simulate(layout, request.withThreads(1), Progress.NONE);
      Simulation parallel = simulator.simulate(layout, request.withThreads(3), Progress.NONE);
      List<String> faults = faults(run, parallel, expected(cases.resolve(file)));
      terminal.out().println((faults.isEmpty() ? "pass  " : "FAIL  ") + name);
      faults.forEach(fault -> terminal.out().println("      " + Wording.oneLine(fault)));
      terminal.out().flush();
      failed += faults.isEmpty() ? 0 : 1;
    }
    terminal
        .out()
        .println("Of " + Wording.count(names.length, "case") + ", " + failed + " failed.");
    return failed == 0 ? Exit.FINE : Exit.FINDINGS;
  }

  private static JsonNode expected(Path file) throws InputException {
    try {
      return new ObjectMapper().readTree(file.toFile()).required("links");
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(file + ": this is no JSON object with \"links\"");
    }
  }

  private List<String> faults(Simulation run, Simulation parallel, JsonNode expected) {
    List<String> faults = new ArrayList<>();
    run.sources().stream().map(SourceResult::refusal).filter(Objects::nonNull).forEach(faults::add);
    Map<String, LinkResult> links = new HashMap<>();
    for (LinkResult link : run.links()) {
      links.put(Wording.name(link), link);
      double sum =
          link.budget().transmission()
              + link.budget().losses().values().stream().mapToDouble(share -> share).sum();
      if (Math.abs(sum - 1) > BALANCE) {
        faults.add(Wording.name(link) + ": detected and lost power add up to " + sum);
      }
    }
    if (!budgets(run).equals(budgets(parallel))) {
      faults.add("the results differ between one thread and three");
    }
    for (JsonNode link : expected) {
      String name = link.path("source").asText() + " → " + link.path("detector").asText();
      for (Tolerance tolerance : approximate ? APPROXIMATE : EXACT) {
        compare(tolerance, link, links.get(name))
            .ifPresent(fault -> faults.add(name + ": " + fault));
      }
    }
    return faults;
  }

  private static List<PowerBudget> budgets(Simulation run) {
    return run.links().stream().map(LinkResult::budget).toList();
  }

  private static Optional<String> compare(
      Tolerance tolerance, JsonNode expected, @Nullable LinkResult link) {
    JsonNode wanted = expected.path(tolerance.figure());
    OptionalDouble found = link == null ? OptionalDouble.empty() : link.figure(tolerance.figure());
    double allowed = tolerance.absolute() + tolerance.relative() * Math.abs(wanted.asDouble());
    if (!wanted.isNumber() || Math.abs(found.orElse(Double.NaN) - wanted.asDouble()) <= allowed) {
      return Optional.empty();
    }
    String value = found.isPresent() ? Double.toString(found.getAsDouble()) : "missing";
    return Optional.of(tolerance.figure() + " is " + value + ", not " + wanted.asDouble());
  }
}
