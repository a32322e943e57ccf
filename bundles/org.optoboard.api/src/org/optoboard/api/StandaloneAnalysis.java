package org.optoboard.api;

import org.optoboard.api.result.Result;

/** An analysis that needs no board: all that it works on is in its parameters. */
public interface StandaloneAnalysis extends Analysis {
  /**
   * Runs it. In a sweep, each figure makes a curve. So does each number in a table whose first
   * column names its rows, which keeps a curve with its row, such as a mode, wherever that stands.
   *
   * @param plots whether curves and maps are wanted, or only figures and tables
   */
  Result run(Arguments arguments, boolean plots, Progress progress) throws InputException;
}
