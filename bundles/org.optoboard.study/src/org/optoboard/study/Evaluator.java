package org.optoboard.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.optoboard.api.Analysis;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.api.Simulation;
import org.optoboard.api.SourceResult;
import org.optoboard.api.StandaloneAnalysis;
import org.optoboard.api.result.Result;
import org.optoboard.engine.Request;
import org.optoboard.engine.Simulator;
import org.optoboard.engine.placement.Placement;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Source;
import org.optoboard.model.board.Board;
import org.optoboard.model.check.BoardValidator;
import org.optoboard.model.check.InvalidBoardException;

/** Simulates a study's board with some variables changed. Safe for any thread. */
record Evaluator(Simulator simulator, Variant nominal, LinkChoice links, NamedFiles files) {
  /** A variant that is invalid, or that an analysis refuses, gives a reading that says so. */
  Reading read(List<Variable> variables, double[] values, int threads, Progress progress) {
    try {
      Variant variant = nominal.copy();
      for (int i = 0; i < values.length; i++) {
        variables.get(i).set(variant, values[i]);
      }
      return run(variant, links::traces, false, threads, progress).reading();
    } catch (InputException e) {
      return Reading.failed(e.getMessage());
    }
  }

  static Layout place(Board board) throws InputException {
    try {
      BoardValidator.check(board);
    } catch (InvalidBoardException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
    return Placement.place(board);
  }

  Outcome run(
      Variant variant, Predicate<Source> sources, boolean plots, int threads, Progress progress)
      throws InputException {
    Map<String, Map<String, String>> onBoard = new LinkedHashMap<>();
    Map<String, Result> results = new LinkedHashMap<>();
    for (Map.Entry<String, Map<String, String>> analysis : variant.analyses().entrySet()) {
      String id = analysis.getKey();
      Analysis found = simulator.analyses().find(id).get();
      Map<String, String> arguments = files.resolve(found, analysis.getValue());
      if (found instanceof StandaloneAnalysis) {
        results.put(id, simulator.solve(id, arguments, plots, progress));
      } else {
        onBoard.put(id, arguments);
      }
    }
    Board board = variant.board();
    if (board == null) {
      return new Outcome(List.of(), List.of(), results);
    }
    Map<String, String> solverArguments =
        files.resolve(simulator.solvers().find(variant.solver()).get(), variant.solverArguments());
    Request request =
        new Request(variant.solver(), solverArguments, onBoard, sources, threads, plots);
    Simulation simulation = simulator.simulate(place(board), request, progress);
    for (SourceResult source : simulation.sources()) {
      if (source.refusal() != null) {
        throw new InputException(source.refusal());
      }
    }
    results.putAll(simulation.results());
    return links.select(simulation, results);
  }
}
