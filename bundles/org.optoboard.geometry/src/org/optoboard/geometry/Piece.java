package org.optoboard.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A straight, an arc or a taper on the board.
 *
 * @param index its place in {@link Layout#pieces()}
 * @param previous the index of the piece before it, or {@link #NONE}
 * @param fork whether it belongs to an arm of a splitter or a combiner
 * @param branched whether a splitter lies before it on its guide
 */
public record Piece(
    int index,
    Site site,
    Shape shape,
    int previous,
    Outlet outlet,
    boolean fork,
    boolean branched) {
  public static final int NONE = -1;

  /** The board's pose on the centre line, so far from the start. */
  public Pose pose(double station) {
    return site.pose().then(shape.pose(station));
  }

  /** The pose at the end. */
  public Pose end() {
    return pose(shape.length());
  }

  /** The station abreast of a point of the board; it may lie outside the piece. */
  public double station(Point point) {
    return shape.station(site.pose().local(point));
  }

  /** Whether one of the two continues the other. */
  public boolean adjoins(Piece other) {
    return previous == other.index
        || other.previous == index
        || outlet.piece() == other.index
        || other.outlet.piece() == index;
  }

  /** Whether both belong to the arms of the same splitter or combiner. */
  public boolean sharesFork(Piece other) {
    return fork
        && other.fork
        && site.part() == other.site.part()
        && site.guide().equals(other.site.guide());
  }

  /**
   * A line along the piece whose chords stay within a tolerance of the true curve.
   *
   * @param side 0 for the centre line, 1 for the left wall and −1 for the right wall
   */
  public List<Point> line(int side, double tolerance) {
    double bend =
        shape instanceof Shape.Taper taper ? taper.wallCurvature() : Math.abs(shape.curvature());
    double stretch = 1 + bend * shape.startWidth() / 2;
    double chords = shape.length() * Math.sqrt(bend * stretch / (8 * tolerance));
    int steps = (int) Math.max(1, Math.min(100_000, Math.ceil(chords)));
    List<Point> points = new ArrayList<>(steps + 1);
    for (int i = 0; i <= steps; i++) {
      double station = shape.length() * i / steps;
      points.add(pose(station).point(0, side * shape.width(station) / 2));
    }
    return points;
  }

  /** The core as a polygon, anticlockwise, within a tolerance of the true walls. */
  public List<Point> outline(double tolerance) {
    List<Point> points = line(-1, tolerance);
    List<Point> left = line(1, tolerance);
    Collections.reverse(left);
    points.addAll(left);
    return points;
  }

  /** A box that holds the whole core. */
  public Box bounds() {
    Pose start = site.pose();
    Box box = Box.of(start.point()).including(end().point());
    if (shape instanceof Shape.Arc arc) {
      double quarter = Math.PI / 2;
      double first = Math.min(start.heading(), start.heading() + arc.sweep());
      double turn = Math.ceil(first / quarter) * quarter;
      for (int i = 0; i < 3 && turn < first + Math.abs(arc.sweep()); i++, turn += quarter) {
        box = box.including(pose(Math.abs(turn - start.heading()) * arc.radius()).point());
      }
    }
    return box.grown(Math.max(shape.startWidth(), shape.endWidth()) / 2);
  }
}
