package org.optoboard.imports.outline;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.optoboard.geometry.Box;
import org.optoboard.geometry.Contour;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;

/**
 * A line of straights and arcs, as one entity of a drawing makes it. A closed one ends where it
 * starts.
 *
 * @param vertices each with the sweep of the arc to the next
 * @param line where it stands in its file
 */
public record Stroke(List<Contour.Vertex> vertices, int line) {
  /** How far the chords of a curve that is no arc may stray from it, in millimetres. */
  public static final double CHORD_ERROR = 1e-3;

  private static final int DEEPEST_SPLIT = 12;

  /** Straights through points. */
  public static Stroke through(List<Point> points, int line) {
    return new Stroke(points.stream().map(point -> new Contour.Vertex(point, 0)).toList(), line);
  }

  /** An arc about a centre, from a point through an anticlockwise sweep of up to a full turn. */
  public static Stroke arc(Point centre, Point start, double sweep, int line) {
    double radius = centre.distance(start);
    Pose spoke =
        new Pose(
            centre.x(), centre.y(), Math.atan2(start.y() - centre.y(), start.x() - centre.x()));
    int pieces = Math.abs(sweep) > 1.5 * Math.PI ? 2 : 1;
    return new Stroke(
        IntStream.rangeClosed(0, pieces)
            .mapToObj(
                i ->
                    new Contour.Vertex(
                        spoke.turned(sweep * i / pieces).point(radius, 0),
                        i < pieces ? sweep / pieces : 0))
            .toList(),
        line);
  }

  /** Adds chords along a curve, from just after one value of its parameter up to another. */
  public static void flatten(
      DoubleFunction<Point> curve, double from, double to, double tolerance, List<Point> points) {
    for (int i = 0; i < 4; i++) {
      split(
          curve,
          from + (to - from) * i / 4,
          from + (to - from) * (i + 1) / 4,
          tolerance,
          DEEPEST_SPLIT,
          points);
    }
  }

  private static void split(
      DoubleFunction<Point> curve,
      double from,
      double to,
      double tolerance,
      int depth,
      List<Point> points) {
    Point start = curve.apply(from);
    Point end = curve.apply(to);
    Pose chord =
        new Pose(start.x(), start.y(), Math.atan2(end.y() - start.y(), end.x() - start.x()));
    boolean flat =
        IntStream.of(1, 2)
            .noneMatch(
                i ->
                    Math.abs(chord.local(curve.apply(from + (to - from) * i / 3)).y())
                        > tolerance * 0.85);
    if (flat || depth == 0) {
      points.add(end);
    } else {
      split(curve, from, (from + to) / 2, tolerance, depth - 1, points);
      split(curve, (from + to) / 2, to, tolerance, depth - 1, points);
    }
  }

  /** The first point. */
  public Point start() {
    return vertices.get(0).point();
  }

  /** The last point. */
  public Point end() {
    return vertices.get(vertices.size() - 1).point();
  }

  /** The box around the vertices. */
  Box bounds() {
    return vertices.stream()
        .map(vertex -> Box.of(vertex.point()))
        .reduce(Box::including)
        .orElseThrow();
  }

  /** The diagonal of {@link #bounds}. */
  double size() {
    Box box = bounds();
    return Math.hypot(box.maxX() - box.minX(), box.maxY() - box.minY());
  }

  /** The same line from its end. */
  Stroke reversed() {
    int last = vertices.size() - 1;
    return new Stroke(
        IntStream.rangeClosed(0, last)
            .mapToObj(
                i ->
                    new Contour.Vertex(
                        vertices.get(last - i).point(),
                        i == last ? 0 : 0 - vertices.get(last - i - 1).sweep()))
            .toList(),
        line);
  }

  /**
   * The line under a map. A mirror reverses the arcs, and an uneven scale turns them into chords.
   */
  public Stroke mapped(AffineTransform map) {
    double across = Math.hypot(map.getScaleX(), map.getShearY());
    double up = Math.hypot(map.getShearX(), map.getScaleY());
    double skew = map.getScaleX() * map.getShearX() + map.getShearY() * map.getScaleY();
    boolean even = Math.abs(across - up) + Math.abs(skew / across) <= 1e-9 * across;
    List<Contour.Vertex> source = even ? vertices : chords(CHORD_ERROR / Math.max(across, up));
    double side = Math.signum(map.getDeterminant());
    return new Stroke(
        source.stream()
            .map(
                vertex -> {
                  Point2D point =
                      map.transform(
                          new Point2D.Double(vertex.point().x(), vertex.point().y()), null);
                  return new Contour.Vertex(
                      new Point(point.getX(), point.getY()),
                      vertex.sweep() == 0 ? 0 : side * vertex.sweep());
                })
            .toList(),
        line);
  }

  private List<Contour.Vertex> chords(double tolerance) {
    List<Contour.Vertex> open = new ArrayList<>(vertices);
    open.set(open.size() - 1, new Contour.Vertex(end(), 0));
    return through(new Contour(open).polygon(tolerance), line).vertices();
  }
}
