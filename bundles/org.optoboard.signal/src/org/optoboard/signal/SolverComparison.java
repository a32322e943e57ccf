package org.optoboard.signal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Arguments;
import org.optoboard.api.Bench;
import org.optoboard.api.BoardAnalysis;
import org.optoboard.api.InputException;
import org.optoboard.api.LinkResult;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.api.Simulation;
import org.optoboard.api.SourceResult;
import org.optoboard.api.result.Figure;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;

/** Runs two solvers on the same links, and shows how far they differ and how long each took. */
public final class SolverComparison implements BoardAnalysis {
  private static final Parameter<String> SOLVER =
      Parameter.text("solver", "analytic", "The solver to judge.");
  private static final Parameter<String> BASELINE =
      Parameter.text("baseline", "reference", "The solver to judge it by.");
  private static final Parameter<Integer> RUNS =
      Parameter.integer("runs", 3, 1, 1000, "Runs of each solver; the fastest one counts.");
  private static final List<Table.Column> COLUMNS =
      List.of(
          new Table.Column("source", "Source", ""),
          new Table.Column("detector", "Detector", ""),
          new Table.Column("figure", "Figure", ""),
          new Table.Column("unit", "Unit", ""),
          new Table.Column("value", "Solver", ""),
          new Table.Column("baseline", "Baseline", ""),
          new Table.Column("difference", "Difference", ""),
          new Table.Column("differencePercent", "Difference", "%"));

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SOLVER, BASELINE, RUNS);
  }

  @Override
  public Result run(Bench bench, Arguments arguments, Progress progress) throws InputException {
    int runs = arguments.get(RUNS);
    Simulation judged = fastest(bench, arguments.get(SOLVER), runs, progress.step(0, 0.5));
    Simulation baseline = fastest(bench, arguments.get(BASELINE), runs, progress.step(0.5, 1));
    Result.Builder result = Result.builder();
    Map<List<String>, LinkResult> unmatched = new LinkedHashMap<>();
    baseline.links().forEach(link -> unmatched.put(ends(link), link));
    List<List<@Nullable Object>> rows = new ArrayList<>();
    double largest = 0;
    for (LinkResult link : judged.links()) {
      LinkResult other = unmatched.remove(ends(link));
      double expected = other == null ? 0 : other.budget().transmission();
      largest = Math.max(largest, Math.abs(link.budget().transmission() - expected));
      if (other == null) {
        result.warning(onlyIn(judged, link));
      } else {
        link.results().values().forEach(r -> r.figures().forEach(f -> rows.add(row(f, other))));
      }
    }
    for (LinkResult link : unmatched.values()) {
      largest = Math.max(largest, link.budget().transmission());
      result.warning(onlyIn(baseline, link));
    }
    String title = judged.solver() + " against " + baseline.solver();
    return result
        .figure("solverSeconds", "Time of " + judged.solver(), "s", judged.solveSeconds())
        .figure("baselineSeconds", "Time of " + baseline.solver(), "s", baseline.solveSeconds())
        .figure("timeRatio", "Times faster", "", baseline.solveSeconds() / judged.solveSeconds())
        .figure("transmissionDeviation", "Largest difference in transmission", "", largest)
        .table(new Table("deviations", title, COLUMNS, rows))
        .build();
  }

  private static Simulation fastest(Bench bench, String solver, int runs, Progress progress)
      throws InputException {
    Simulation fastest = null;
    for (int run = 0; run < runs; run++) {
      Simulation next =
          bench.simulate(solver, progress.step((double) run / runs, (run + 1.0) / runs));
      for (SourceResult source : next.sources()) {
        if (source.refusal() != null) {
          throw new InputException(source.refusal());
        }
      }
      if (fastest == null || next.solveSeconds() < fastest.solveSeconds()) {
        fastest = next;
      }
    }
    return Objects.requireNonNull(fastest);
  }

  private static List<@Nullable Object> row(Figure figure, LinkResult baseline) {
    OptionalDouble expected = baseline.figure(figure.key());
    Double difference = null;
    Double percent = null;
    if (figure.value().isPresent() && expected.isPresent()) {
      difference = figure.value().getAsDouble() - expected.getAsDouble();
      if (expected.getAsDouble() != 0) {
        percent = 100 * difference / Math.abs(expected.getAsDouble());
      }
    }
    return Table.row(
        baseline.source().id(),
        baseline.detector().id(),
        figure.label(),
        figure.unit(),
        figure.value(),
        expected,
        difference,
        percent);
  }

  private static List<String> ends(LinkResult link) {
    return List.of(link.source().id(), link.detector().id());
  }

  private static String onlyIn(Simulation simulation, LinkResult link) {
    return "only " + simulation.solver() + " finds the link " + String.join(" → ", ends(link));
  }
}
