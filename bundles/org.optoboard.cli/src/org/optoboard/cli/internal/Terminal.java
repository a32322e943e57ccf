package org.optoboard.cli.internal;

import java.io.PrintWriter;
import org.optoboard.plots.Wording;

/**
 * Where a command writes.
 *
 * @param out takes the results and nothing else
 * @param watched whether a person sees {@code err} as it is written
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean watched) {
  /** Writes one line for the user. */
  void tell(String message) {
    err.println("optoboard: " + Wording.oneLine(message));
    err.flush();
  }

  /** Shows progress until it is closed. */
  ProgressLine progress(String activity) {
    return new ProgressLine(err, activity, watched);
  }
}
