package org.optoboard.geometry;

/**
 * A position and a heading, anticlockwise from +x. It is also a frame, whose x points ahead and
 * whose y points to the left.
 */
public record Pose(double x, double y, double heading) {
  public static final Pose ORIGIN = new Pose(0, 0, 0);

  /** The position alone. */
  public Point point() {
    return new Point(x, y);
  }

  /** The board's point that lies so far ahead and so far to the left. */
  public Point point(double ahead, double left) {
    double cos = Math.cos(heading);
    double sin = Math.sin(heading);
    return new Point(x + ahead * cos - left * sin, y + ahead * sin + left * cos);
  }

  /** This pose moved in its own frame, with the same heading. */
  public Pose moved(double ahead, double left) {
    return then(new Pose(ahead, left, 0));
  }

  /** This pose turned on the spot, anticlockwise. */
  public Pose turned(double angle) {
    return new Pose(x, y, heading + angle);
  }

  /** The board's pose of one that is given in this frame. */
  public Pose then(Pose local) {
    Point point = point(local.x, local.y);
    return new Pose(point.x(), point.y(), heading + local.heading);
  }

  /** A point of the board, seen in this frame. */
  public Point local(Point point) {
    double cos = Math.cos(heading);
    double sin = Math.sin(heading);
    double dx = point.x() - x;
    double dy = point.y() - y;
    return new Point(dx * cos + dy * sin, dy * cos - dx * sin);
  }

  /** A pose of the board, seen in this frame; the inverse of {@link #then}. */
  public Pose local(Pose pose) {
    Point point = local(pose.point());
    return new Pose(point.x(), point.y(), pose.heading - heading);
  }
}
