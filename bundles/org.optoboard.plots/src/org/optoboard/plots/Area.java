package org.optoboard.plots;

/** A rectangle on a {@link Surface}. */
public record Area(double left, double top, double right, double bottom) {
  /** The horizontal extent. */
  public double width() {
    return right - left;
  }

  /** The vertical extent. */
  public double height() {
    return bottom - top;
  }

  boolean contains(double x, double y) {
    return x >= left && x < right && y > top && y <= bottom;
  }

  /** Its edge, as points for a line. */
  public double[] border() {
    return new double[] {left, top, right, top, right, bottom, left, bottom, left, top};
  }
}
