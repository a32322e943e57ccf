package org.optoboard.waves;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Roots of real functions, to the last digit. */
public final class Roots {
  private Roots() {}

  /**
   * The root in a bracket. If rounding has left the function with one sign at both ends, the root
   * lies on the end where the function is smaller.
   */
  public static double between(double from, double to, DoubleUnaryOperator function) {
    double atFrom = function.applyAsDouble(from);
    double atTo = function.applyAsDouble(to);
    if (!(from < to) || Math.signum(atFrom) * Math.signum(atTo) >= 0) {
      return Math.abs(atFrom) <= Math.abs(atTo) ? from : to;
    }
    double scale = 1 / Math.max(Math.abs(atFrom), Math.abs(atTo));
    return new BrentSolver(2e-16, 1e-19 * (to - from), 0)
        .solve(
            10_000,
            x -> scale * (x == from ? atFrom : x == to ? atTo : function.applyAsDouble(x)),
            from,
            to);
  }
}
