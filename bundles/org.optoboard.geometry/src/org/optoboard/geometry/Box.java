package org.optoboard.geometry;

/** A rectangle along the board's axes. */
public record Box(double minX, double minY, double maxX, double maxY) {
  /** The box of one point. */
  public static Box of(Point point) {
    return new Box(point.x(), point.y(), point.x(), point.y());
  }

  /** The smallest box that holds this one and a point. */
  public Box including(Point point) {
    return including(of(point));
  }

  /** The smallest box that holds both. */
  public Box including(Box other) {
    return new Box(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY));
  }

  /** This box with a margin on every side. */
  public Box grown(double margin) {
    return new Box(minX - margin, minY - margin, maxX + margin, maxY + margin);
  }
}
