package org.optoboard.geometry;

import java.util.ArrayList;
import java.util.List;

/** A closed line of straights and arcs. */
public record Contour(List<Vertex> vertices) {
  public Contour {
    vertices = List.copyOf(vertices);
  }

  /** A corner, and the anticlockwise sweep of the arc to the next one; zero for a straight. */
  public record Vertex(Point point, double sweep) {}

  /** A full circle. */
  public static Contour circle(Point centre, double radius) {
    return new Contour(
        List.of(
            new Vertex(new Point(centre.x() + radius, centre.y()), Math.PI),
            new Vertex(new Point(centre.x() - radius, centre.y()), Math.PI)));
  }

  /** A rectangle. */
  public static Contour of(Box box) {
    return new Contour(
        List.of(
            new Vertex(new Point(box.minX(), box.minY()), 0),
            new Vertex(new Point(box.maxX(), box.minY()), 0),
            new Vertex(new Point(box.maxX(), box.maxY()), 0),
            new Vertex(new Point(box.minX(), box.maxY()), 0)));
  }

  /** The enclosed area: that of the corners' polygon, and of the circular segment on each edge. */
  public double area() {
    double twice = 0;
    for (int i = 0; i < vertices.size(); i++) {
      Point origin = vertices.get(0).point();
      Point from = vertices.get(i).point();
      Point to = vertices.get((i + 1) % vertices.size()).point();
      double sweep = vertices.get(i).sweep();
      twice +=
          (from.x() - origin.x()) * (to.y() - origin.y())
              - (from.y() - origin.y()) * (to.x() - origin.x());
      if (sweep != 0) {
        twice +=
            Math.pow(from.distance(to) / (2 * Math.sin(sweep / 2)), 2) * (sweep - Math.sin(sweep));
      }
    }
    return Math.abs(twice) / 2;
  }

  /** The contour as a polygon within a tolerance; the first point is not repeated. */
  public List<Point> polygon(double tolerance) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < vertices.size(); i++) {
      Point from = vertices.get(i).point();
      Point to = vertices.get((i + 1) % vertices.size()).point();
      double sweep = vertices.get(i).sweep();
      points.add(from);
      if (sweep != 0) {
        double radius = from.distance(to) / (2 * Math.abs(Math.sin(sweep / 2)));
        double heading = Math.atan2(to.y() - from.y(), to.x() - from.x()) - sweep / 2;
        Pose start = new Pose(from.x(), from.y(), heading);
        Shape arc = new Shape.Arc(radius, sweep, 0);
        double chords = Math.abs(sweep) * Math.sqrt(radius / (8 * tolerance));
        int steps = (int) Math.min(100_000, Math.ceil(Math.max(chords, radius > 0 ? 2 : 0)));
        for (int step = 1; step < steps; step++) {
          points.add(start.then(arc.pose(arc.length() * step / steps)).point());
        }
      }
    }
    return points;
  }
}
