package org.optoboard.geometry.cells;

import java.util.ArrayList;
import java.util.List;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Shape;

/**
 * A place where two cores may overlap or touch. It errs by a few micrometres on the large side,
 * which costs a solver time but never changes its result.
 */
record Overlap(Span own, Piece other, Span theirs) {
  /** Cores this far apart count as touching. */
  static final double MARGIN = 2 * Cell.BUTT_TOLERANCE;

  /** A strip is not divided once it holds its core this closely. */
  private static final double SLACK = 0.002;

  static List<Overlap> between(Piece piece, Piece other) {
    List<Overlap> overlaps = new ArrayList<>();
    search(
        Strip.of(piece, 0, piece.shape().length()),
        Strip.of(other, 0, other.shape().length()),
        overlaps);
    return overlaps;
  }

  private static void search(Strip own, Strip theirs, List<Overlap> overlaps) {
    List<Point> common = own.clip(theirs.corners());
    if (common.isEmpty()) {
      return;
    }
    if (Math.max(own.slack, theirs.slack) <= SLACK) {
      overlaps.add(new Overlap(own.abreast(common), theirs.piece, theirs.abreast(common)));
    } else if (own.slack >= theirs.slack) {
      own.halves().forEach(half -> search(half, theirs, overlaps));
    } else {
      theirs.halves().forEach(half -> search(own, half, overlaps));
    }
  }

  /** A rectangle around a stretch of core; the slack is how much wider it is than the core. */
  private record Strip(
      Piece piece, Span span, Pose centre, double halfLength, double halfWidth, double slack) {
    static Strip of(Piece piece, double from, double to) {
      Shape shape = piece.shape();
      Pose middle = piece.pose((from + to) / 2);
      Span span = new Span(from, to);
      double wide = Math.max(shape.width(from), shape.width(to)) / 2;
      if (shape instanceof Shape.Arc arc) {
        double halfAngle = (to - from) / (2 * arc.radius());
        double sagitta = (arc.radius() - wide) * (1 - Math.cos(halfAngle));
        double reach = (arc.radius() + wide) * Math.sin(halfAngle);
        Pose centre = middle.moved(0, Math.copySign(sagitta / 2, arc.sweep()));
        return new Strip(piece, span, centre, reach + MARGIN, wide + sagitta / 2 + MARGIN, sagitta);
      }
      double slack = wide - Math.min(shape.width(from), shape.width(to)) / 2;
      return new Strip(piece, span, middle, (to - from) / 2 + MARGIN, wide + MARGIN, slack);
    }

    List<Strip> halves() {
      double middle = (span.from() + span.to()) / 2;
      return List.of(of(piece, span.from(), middle), of(piece, middle, span.to()));
    }

    List<Point> corners() {
      return List.of(
          centre.point(-halfLength, -halfWidth),
          centre.point(halfLength, -halfWidth),
          centre.point(halfLength, halfWidth),
          centre.point(-halfLength, halfWidth));
    }

    /** The part of a convex polygon inside this strip (Sutherland and Hodgman). */
    List<Point> clip(List<Point> polygon) {
      double cos = Math.cos(centre.heading());
      double sin = Math.sin(centre.heading());
      List<Point> rest = cut(cut(polygon, -sin, cos, halfWidth), sin, -cos, halfWidth);
      return cut(cut(rest, cos, sin, halfLength), -cos, -sin, halfLength);
    }

    private List<Point> cut(List<Point> polygon, double normalX, double normalY, double limit) {
      List<Point> kept = new ArrayList<>();
      for (int i = 0; i < polygon.size(); i++) {
        Point a = polygon.get(i);
        Point b = polygon.get((i + 1) % polygon.size());
        double beyondA = (a.x() - centre.x()) * normalX + (a.y() - centre.y()) * normalY - limit;
        double beyondB = (b.x() - centre.x()) * normalX + (b.y() - centre.y()) * normalY - limit;
        if (beyondA <= 0) {
          kept.add(a);
        }
        if ((beyondA <= 0) != (beyondB <= 0)) {
          double share = beyondA / (beyondA - beyondB);
          kept.add(new Point(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y())));
        }
      }
      return kept;
    }

    /** The stretch of this strip that is abreast of a convex polygon inside it. */
    Span abreast(List<Point> polygon) {
      if (Math.abs(piece.shape().curvature()) * halfWidth > 0.25) {
        return span; // the polygon may surround the arc's centre
      }
      double from = span.to();
      double to = span.from();
      for (Point point : polygon) {
        double station = piece.station(point);
        from = Math.min(from, station - MARGIN);
        to = Math.max(to, station + MARGIN);
      }
      return new Span(Math.max(from, span.from()), Math.min(to, span.to()));
    }
  }
}
