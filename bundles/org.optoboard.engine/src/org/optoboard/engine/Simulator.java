package org.optoboard.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.optoboard.api.Analysis;
import org.optoboard.api.Arguments;
import org.optoboard.api.Bench;
import org.optoboard.api.BoardAnalysis;
import org.optoboard.api.Configurable;
import org.optoboard.api.InputException;
import org.optoboard.api.LinkAnalysis;
import org.optoboard.api.Progress;
import org.optoboard.api.Simulation;
import org.optoboard.api.Solver;
import org.optoboard.api.SourceResult;
import org.optoboard.api.StandaloneAnalysis;
import org.optoboard.api.Tracer;
import org.optoboard.api.result.Result;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Source;

/** Runs a solver and analyses on a layout. It holds no state, so any thread may use it. */
public record Simulator(Catalogue<Solver> solvers, Catalogue<Analysis> analyses) {
  /** A simulator with all that the installed plug-ins contribute. */
  public static Simulator installed() {
    return new Simulator(
        Catalogue.installed("solvers", "solver", Solver.class),
        Catalogue.installed("analyses", "analysis", Analysis.class));
  }

  /** The default solver and the standard analyses, for all sources, on all cores, without plots. */
  public Request request() {
    Map<String, Map<String, String>> standard = new LinkedHashMap<>();
    for (Extension<Analysis> analysis : analyses.all()) {
      if (analysis.info().standard()
          && (analysis.info().isOurs() || analysis.ifLoaded().isPresent())) {
        standard.put(analysis.id(), Map.of());
      }
    }
    int cores = Runtime.getRuntime().availableProcessors();
    return new Request(Request.DEFAULT_SOLVER, Map.of(), standard, source -> true, cores, false);
  }

  /**
   * Simulates. A source that the solver refuses has the reason in its result, and does not stop the
   * others.
   *
   * @throws InputException if the request names something unknown, or has a bad value
   * @throws CancellationException if the user cancels
   */
  public Simulation simulate(Layout layout, Request request, Progress progress)
      throws InputException {
    List<Chosen<LinkAnalysis<?>>> perLink = new ArrayList<>();
    List<Chosen<BoardAnalysis>> perBoard = new ArrayList<>();
    for (Map.Entry<String, Map<String, String>> entry : request.analyses().entrySet()) {
      String id = entry.getKey();
      Extension<Analysis> extension = analyses.find(id);
      Analysis analysis = extension.get();
      Arguments arguments = arguments("analysis", id, analysis, entry.getValue());
      if (analysis instanceof LinkAnalysis<?> link) {
        perLink.add(new Chosen<>(extension, link, arguments));
      } else if (analysis instanceof BoardAnalysis board) {
        perBoard.add(new Chosen<>(extension, board, arguments));
      } else {
        throw new InputException("analysis \"" + id + "\" does not work on a board");
      }
    }
    Tracer tracer = tracer(layout, request);
    double share = 1.0 / (1 + perBoard.size());
    long start = System.nanoTime();
    List<SourceResult> sources =
        new Run(layout, tracer, perLink, request, progress.step(0, share)).call();
    double seconds = (System.nanoTime() - start) * 1e-9;
    Bench bench =
        new RunBench(
            this, layout, request, new Simulation(request.solver(), seconds, sources, Map.of()));
    Map<String, Result> results = new LinkedHashMap<>();
    for (Chosen<BoardAnalysis> chosen : perBoard) {
      Progress step = progress.step(share * (results.size() + 1), share * (results.size() + 2));
      results.put(
          chosen.id(),
          PlugInFault.asWarning(
              chosen.extension(), () -> chosen.analysis().run(bench, chosen.arguments(), step)));
    }
    return new Simulation(request.solver(), seconds, sources, results);
  }

  /** Runs an analysis that needs no board. */
  public Result solve(String id, Map<String, String> given, boolean plots, Progress progress)
      throws InputException {
    if (analyses.find(id).get() instanceof StandaloneAnalysis analysis) {
      Arguments arguments = arguments("analysis", id, analysis, given);
      return analyses.find(id).guard(() -> analysis.run(arguments, plots, progress));
    }
    throw new InputException("analysis \"" + id + "\" needs a board");
  }

  /** The paths of about so many rays of a source; empty if the request's solver has none. */
  public List<List<Point>> paths(Layout layout, Request request, Source source, int count)
      throws InputException {
    return tracer(layout, request).paths(source, count);
  }

  private Tracer tracer(Layout layout, Request request) throws InputException {
    Extension<Solver> extension = solvers.find(request.solver());
    Solver solver = extension.get();
    Arguments arguments = arguments("solver", request.solver(), solver, request.solverArguments());
    Tracer tracer = extension.guard(() -> solver.prepare(layout, arguments));
    return extension.info().isOurs() ? tracer : new GuardedTracer(extension, tracer);
  }

  private static Arguments arguments(
      String kind, String id, Configurable configurable, Map<String, String> given)
      throws InputException {
    try {
      return Arguments.of(configurable.parameters(), given);
    } catch (InputException e) {
      throw new InputException(kind + " " + id + ": " + e.getMessage());
    }
  }

  private record RunBench(
      Simulator simulator, Layout layout, Request request, Simulation simulation) implements Bench {
    @Override
    public Simulation simulate(String solver, Progress progress) throws InputException {
      Map<String, String> arguments =
          solver.equals(request.solver()) ? request.solverArguments() : Map.of();
      Map<String, Map<String, String>> perLink = new LinkedHashMap<>();
      for (String id : simulator.request().analyses().keySet()) {
        if (simulator.analyses.find(id).get() instanceof LinkAnalysis<?>) {
          perLink.put(id, Map.of());
        }
      }
      Request plain = request.withSolver(solver, arguments).withAnalyses(perLink).withPlots(false);
      return simulator.simulate(layout, plain, progress);
    }
  }
}
