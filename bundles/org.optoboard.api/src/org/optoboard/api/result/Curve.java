package org.optoboard.api.result;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A named line through points. */
public final class Curve {
  private final String label;
  private final double[] xs;
  private final double[] ys;

  /** Copies the coordinates, which must be finite and equal in number. */
  public Curve(String label, double[] xs, double[] ys) {
    if (xs.length != ys.length
        || !DoubleStream.concat(Arrays.stream(xs), Arrays.stream(ys)).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("curve " + label + " has a point that is not finite");
    }
    this.label = label;
    this.xs = xs.clone();
    this.ys = ys.clone();
  }

  /** The name in a legend. */
  public String label() {
    return label;
  }

  /** The number of points. */
  public int size() {
    return xs.length;
  }

  /** A point's abscissa. */
  public double x(int point) {
    return xs[point];
  }

  /** A point's ordinate. */
  public double y(int point) {
    return ys[point];
  }
}
