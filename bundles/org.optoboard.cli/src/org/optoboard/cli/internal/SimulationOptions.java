package org.optoboard.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.engine.Request;
import org.optoboard.engine.Simulator;
import picocli.CommandLine.Option;

/** The options that choose and set up a solver, shared by the commands that simulate. */
final class SimulationOptions {
  private static final int MOST_THREADS = 1024;

  @Option(
      names = "--solver",
      paramLabel = "ID",
      description = "analytic (the default), reference, multiport, or another from \"list\".")
  private String solver = Request.DEFAULT_SOLVER;

  @Option(
      names = "--set",
      paramLabel = "ID.NAME=VALUE",
      description = "Sets a parameter of the solver or of an analysis. May be repeated.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "By default one for each core. The results do not depend on it.")
  private @Nullable Integer threads;

  boolean choosesAnything() {
    return !solver.equals(Request.DEFAULT_SOLVER) || !settings.isEmpty();
  }

  /** The standard request with these options. Setting a parameter also selects its analysis. */
  Request request(Simulator simulator, List<String> moreAnalyses) throws InputException {
    Request request = simulator.request();
    simulator.solvers().find(solver);
    if (threads != null) {
      if (threads < 1 || threads > MOST_THREADS) {
        throw new InputException("--threads must be from 1 to " + MOST_THREADS);
      }
      request = request.withThreads(threads);
    }
    Map<String, Map<String, String>> given = settingsById();
    request = request.withSolver(solver, given.getOrDefault(solver, Map.of()));
    given.remove(solver);
    moreAnalyses.forEach(id -> given.putIfAbsent(id, Map.of()));
    for (Map.Entry<String, Map<String, String>> analysis : given.entrySet()) {
      String id = analysis.getKey();
      if (simulator.solvers().all().stream().anyMatch(other -> other.id().equals(id))) {
        throw new InputException("solver " + id + " is not the one in use; add --solver " + id);
      }
      simulator.analyses().find(id);
      request = request.withAnalysis(id, analysis.getValue());
    }
    return request;
  }

  private Map<String, Map<String, String>> settingsById() throws InputException {
    Map<String, Map<String, String>> byId = new LinkedHashMap<>();
    for (String setting : settings) {
      int equals = setting.indexOf('=');
      int dot = setting.lastIndexOf('.', equals);
      if (dot <= 0) {
        throw new InputException("--set takes ID.NAME=VALUE, not \"" + setting + "\"");
      }
      byId.computeIfAbsent(setting.substring(0, dot), id -> new LinkedHashMap<>())
          .put(setting.substring(dot + 1, equals), setting.substring(equals + 1));
    }
    return byId;
  }
}
