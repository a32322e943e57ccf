package org.optoboard.engine;

import org.optoboard.api.Analysis;
import org.optoboard.api.InputException;
import org.optoboard.api.result.Result;

/**
 * A third party's code threw, or returned what cannot be. To the user that is bad input, with the
 * plug-in's name, and not a fault of the program.
 */
public final class PlugInFault extends InputException {
  private static final long serialVersionUID = 1L;

  PlugInFault(Extension.Info culprit, Throwable cause) {
    super("\"" + culprit.id() + "\" of plug-in " + culprit.plugin() + " failed: " + cause);
    initCause(cause);
  }

  /** The result of an analysis; or, if a third party's fails, one that says so in a warning. */
  static Result asWarning(Extension<Analysis> analysis, Extension.Call<Result> call)
      throws InputException {
    try {
      return analysis.guard(call);
    } catch (PlugInFault fault) {
      return Result.builder().warning(String.valueOf(fault.getMessage())).build();
    }
  }
}
