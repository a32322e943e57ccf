package org.optoboard.api;

import org.optoboard.api.result.Result;

/** An analysis that looks at several links, or simulates them more than once. */
public interface BoardAnalysis extends Analysis {
  /** Runs it. */
  Result run(Bench bench, Arguments arguments, Progress progress) throws InputException;
}
