package org.optoboard.engine.library;

import java.nio.file.Path;
import java.util.Map;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.api.Simulation;
import org.optoboard.api.result.Result;
import org.optoboard.engine.Simulator;
import org.optoboard.engine.placement.Placement;
import org.optoboard.geometry.Layout;
import org.optoboard.model.io.BoardFileException;
import org.optoboard.model.io.BoardFiles;

/** OptoBoard as a plain Java library, with the product's lib/optoboard.jar on the class path. */
public final class OptoBoard {
  private OptoBoard() {}

  /**
   * Reads a board file and places it.
   *
   * @throws InputException with the file, the line and the cause
   */
  public static Layout load(Path board) throws InputException {
    try {
      return Placement.place(BoardFiles.load(board));
    } catch (BoardFileException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }

  /** Simulates all links with a solver and the standard analyses, on all cores, without plots. */
  public static Simulation simulate(Layout layout, String solver) throws InputException {
    Simulator simulator = Simulator.installed();
    return simulator.simulate(
        layout, simulator.request().withSolver(solver, Map.of()), Progress.NONE);
  }

  /**
   * Runs an analysis that needs no board, with parameters as {@code optoboard solve} takes them.
   */
  public static Result solve(String analysis, Map<String, String> parameters)
      throws InputException {
    return Simulator.installed().solve(analysis, parameters, true, Progress.NONE);
  }
}
