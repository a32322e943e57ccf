package org.optoboard.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.optoboard.geometry.Source;

/**
 * What to simulate, and how. Parameter values are texts, as the user typed them.
 *
 * @param analyses the parameters of each analysis, by its id, in the order of the results
 * @param sources which sources to trace
 * @param plots whether curves and maps are wanted, or only figures and tables
 */
public record Request(
    String solver,
    Map<String, String> solverArguments,
    Map<String, Map<String, String>> analyses,
    Predicate<Source> sources,
    int threads,
    boolean plots) {
  /** The solver that runs when the user has not chosen. */
  public static final String DEFAULT_SOLVER = "analytic";

  public Request {
    solverArguments = Map.copyOf(solverArguments);
    analyses = Collections.unmodifiableMap(new LinkedHashMap<>(analyses));
  }

  /** The same with another solver. */
  public Request withSolver(String id, Map<String, String> arguments) {
    return new Request(id, arguments, analyses, sources, threads, plots);
  }

  /** The same with one more analysis, or with other parameters for one that it has. */
  public Request withAnalysis(String id, Map<String, String> arguments) {
    Map<String, Map<String, String>> more = new LinkedHashMap<>(analyses);
    more.put(id, Map.copyOf(arguments));
    return withAnalyses(more);
  }

  /** The same with only these analyses. */
  public Request withAnalyses(Map<String, Map<String, String>> only) {
    return new Request(solver, solverArguments, only, sources, threads, plots);
  }

  /** The same for some sources only. */
  public Request withSources(Predicate<Source> only) {
    return new Request(solver, solverArguments, analyses, only, threads, plots);
  }

  /** The same on so many threads. The results do not depend on it. */
  public Request withThreads(int count) {
    return new Request(solver, solverArguments, analyses, sources, count, plots);
  }

  /** The same with or without curves and maps. */
  public Request withPlots(boolean wanted) {
    return new Request(solver, solverArguments, analyses, sources, threads, wanted);
  }
}
