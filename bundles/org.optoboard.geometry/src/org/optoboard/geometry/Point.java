package org.optoboard.geometry;

/** A point in the board's plane, in millimetres; x points right and y up. */
public record Point(double x, double y) {
  /** The distance to another point. */
  public double distance(Point other) {
    double dx = x - other.x;
    double dy = y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }
}
