package org.optoboard.exchange.masks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.optoboard.geometry.Contour;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Outlet;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Shape;

/**
 * The two walls of a piece of core. Where pieces meet, their corners are the very same points, so
 * that no rounding can open a gap between them.
 */
record Strip(Piece piece, Wall right, Wall left) {
  /** Corners that are closer, 10 nm, are one. */
  private static final double SNAP = 1e-5;

  /** A straight or an arc; a positive sweep turns left. */
  record Wall(Point from, Point to, double sweep) {}

  private record Cell(long x, long y) {}

  /** The strips of a layer, in the layout's order. */
  static List<Strip> of(Layout layout, Layer layer) {
    Map<Cell, Point> corners = new HashMap<>();
    return layout.pieces().stream()
        .filter(piece -> piece.site().layer().id().equals(layer.id()))
        .map(piece -> new Strip(piece, wall(piece, -1, corners), wall(piece, 1, corners)))
        .toList();
  }

  private static Wall wall(Piece piece, int side, Map<Cell, Point> corners) {
    Shape shape = piece.shape();
    Point from = piece.site().pose().point(0, side * shape.startWidth() / 2);
    Point to = piece.end().point(0, side * shape.endWidth() / 2);
    double sweep =
        shape instanceof Shape.Taper taper
            ? side * 2 * Math.asin(from.distance(to) * taper.wallCurvature() / 2)
            : shape.curvature() * shape.length();
    return new Wall(snapped(from, corners), snapped(to, corners), sweep);
  }

  private static Point snapped(Point corner, Map<Cell, Point> known) {
    long x = Math.round(corner.x() / SNAP);
    long y = Math.round(corner.y() / SNAP);
    for (int neighbour = 0; neighbour < 9; neighbour++) {
      Point near = known.get(new Cell(x + neighbour % 3 - 1, y + neighbour / 3 - 1));
      if (near != null && near.distance(corner) < SNAP) {
        return near;
      }
    }
    known.put(new Cell(x, y), corner);
    return corner;
  }

  /** Groups strips that continue each other with no optics between them. */
  static List<List<Strip>> runs(List<Strip> strips) {
    List<List<Strip>> runs = new ArrayList<>();
    Outlet before = Outlet.OPEN;
    for (Strip strip : strips) {
      if (before.piece() != strip.piece().index() || !before.optics().isEmpty()) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(strip);
      before = strip.piece().outlet();
    }
    return runs;
  }

  /** The outline of a run, anticlockwise. */
  static Contour outline(List<Strip> run) {
    List<Contour.Vertex> vertices = new ArrayList<>();
    run.forEach(strip -> vertices.add(new Contour.Vertex(strip.right.from(), strip.right.sweep())));
    vertices.add(new Contour.Vertex(run.get(run.size() - 1).right.to(), 0));
    for (int i = run.size() - 1; i >= 0; i--) {
      vertices.add(new Contour.Vertex(run.get(i).left.to(), -run.get(i).left.sweep()));
    }
    vertices.add(new Contour.Vertex(run.get(0).left.from(), 0));
    return new Contour(vertices);
  }

  /** The centre line of a run; its last vertex ends it. */
  static List<Contour.Vertex> centreLine(List<Strip> run) {
    List<Contour.Vertex> vertices = new ArrayList<>();
    for (Strip strip : run) {
      Shape shape = strip.piece().shape();
      Point start = strip.piece().site().pose().point();
      vertices.add(new Contour.Vertex(start, shape.curvature() * shape.length()));
    }
    vertices.add(new Contour.Vertex(run.get(run.size() - 1).piece().end().point(), 0));
    return vertices;
  }

  /**
   * A wall as chords within a tolerance: −1 for the right one, 1 for the left. Both have as many.
   */
  List<Point> chords(int side, double tolerance) {
    Wall wall = side < 0 ? right : left;
    List<Point> points = piece.line(side, tolerance);
    points.set(0, wall.from());
    points.set(points.size() - 1, wall.to());
    return points;
  }
}
