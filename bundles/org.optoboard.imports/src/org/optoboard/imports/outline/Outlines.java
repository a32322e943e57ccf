package org.optoboard.imports.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.optoboard.api.Imported;
import org.optoboard.api.InputException;
import org.optoboard.geometry.Contour;
import org.optoboard.geometry.Point;
import org.optoboard.model.units.Numbers;

/** Finds the edge of a board among strokes: the largest loop, with the loops inside as openings. */
public final class Outlines {
  /** An open chain is a contour with a gap if its ends are nearer than this share of its size. */
  private static final double NEARLY_CLOSED = 0.2;

  private static final int MOST_CHORDS = 3_000_000;

  private record Loop(Contour contour, Polygon polygon, int line) {}

  private final Drawing drawing;
  private long chords;

  private Outlines(Drawing drawing) {
    this.drawing = drawing;
  }

  /** The edge that some strokes of a drawing make; what is left out is noted in the drawing. */
  public static Imported.Edge of(List<Stroke> strokes, Drawing drawing) throws InputException {
    return new Outlines(drawing).edge(strokes);
  }

  private Imported.Edge edge(List<Stroke> strokes) throws InputException {
    Joiner joiner = new Joiner(strokes, drawing);
    List<Loop> loops = new ArrayList<>();
    for (Stroke stroke : joiner.closed()) {
      loop(stroke).ifPresent(loops::add);
    }
    loops.sort(Comparator.comparingDouble(loop -> -loop.polygon().getArea()));
    checkGaps(
        joiner.open(),
        loops.isEmpty() ? 0 : loops.get(0).polygon().getEnvelopeInternal().getDiameter());
    if (loops.isEmpty()) {
      throw drawing.fault(0, "there is no closed outline");
    }
    PreparedGeometry board = PreparedGeometryFactory.prepare(loops.get(0).polygon());
    List<Contour> cutouts = new ArrayList<>();
    List<Imported.Drill> holes = new ArrayList<>();
    Quadtree openings = new Quadtree();
    for (Loop loop : loops.subList(1, loops.size())) {
      drawing.spend(1, loop.line());
      Polygon polygon = loop.polygon();
      List<?> near = openings.query(polygon.getEnvelopeInternal());
      if (!board.covers(polygon)) {
        drawing.skip("closed contour that is not inside the largest one", 1);
      } else if (near.stream()
          .anyMatch(
              other ->
                  ((Polygon) other).intersects(polygon) && !((Polygon) other).touches(polygon))) {
        drawing.skip("closed contour in or across a cut-out", 1);
      } else {
        openings.insert(polygon.getEnvelopeInternal(), polygon);
        circle(loop.contour()).ifPresentOrElse(holes::add, () -> cutouts.add(loop.contour()));
      }
    }
    return new Imported.Edge(loops.get(0).contour(), cutouts, holes);
  }

  private void checkGaps(List<Stroke> open, double outlineSize) throws InputException {
    List<Stroke> chains =
        open.stream().sorted(Comparator.comparingDouble(chain -> -chain.size())).toList();
    for (Stroke chain : chains) {
      boolean nearlyClosed = chain.start().distance(chain.end()) < NEARLY_CLOSED * chain.size();
      if (nearlyClosed
          || (chain.vertices().size() > 2 && chain.size() > outlineSize)
          || outlineSize == 0) {
        Point end = chain.end();
        Point nearest =
            Stream.concat(
                    Stream.of(chain.start()),
                    chains.stream()
                        .filter(other -> !other.equals(chain))
                        .flatMap(other -> Stream.of(other.start(), other.end())))
                .min(Comparator.comparingDouble(end::distance))
                .orElseThrow();
        throw drawing.fault(
            chain.line(),
            "the contour is not closed: there is a gap of "
                + Numbers.format(end.distance(nearest), 3)
                + " mm between "
                + Drawing.at(end)
                + " and "
                + Drawing.at(nearest));
      }
      drawing.skip("line that closes no contour", 1);
    }
  }

  private Optional<Loop> loop(Stroke stroke) throws InputException {
    List<Contour.Vertex> vertices = new ArrayList<>();
    for (int i = 0; i + 1 < stroke.vertices().size(); i++) {
      if (stroke.vertices().get(i).point().distance(stroke.vertices().get(i + 1).point()) > 1e-6) {
        vertices.add(stroke.vertices().get(i));
      }
    }
    Contour contour = new Contour(vertices);
    double tolerance = Math.max(Stroke.CHORD_ERROR, stroke.size() * 1e-5);
    chords +=
        (long)
            vertices.stream()
                .mapToDouble(
                    vertex -> Math.abs(vertex.sweep()) * Math.sqrt(stroke.size() / tolerance / 8))
                .sum();
    if (chords > MOST_CHORDS) {
      throw drawing.fault(
          stroke.line(),
          "the outline has too many curves: they make over " + MOST_CHORDS + " chords");
    }
    List<Point> points = contour.polygon(tolerance);
    if (points.size() < 3) {
      drawing.skip("contour without area", 1);
      return Optional.empty();
    }
    Polygon polygon =
        new GeometryFactory()
            .createPolygon(
                Stream.concat(points.stream(), Stream.of(points.get(0)))
                    .map(point -> new Coordinate(point.x(), point.y()))
                    .toArray(Coordinate[]::new));
    TopologyValidationError error = new IsValidOp(polygon).getValidationError();
    if (error != null) {
      throw drawing.fault(
          stroke.line(),
          "the contour crosses itself at "
              + Drawing.at(new Point(error.getCoordinate().x, error.getCoordinate().y)));
    }
    return Optional.of(new Loop(contour, polygon, stroke.line()));
  }

  private static Optional<Imported.Drill> circle(Contour contour) {
    List<Contour.Vertex> vertices = contour.vertices();
    if (vertices.size() != 2
        || Math.abs(Math.abs(vertices.get(0).sweep()) - Math.PI)
                + Math.abs(vertices.get(0).sweep() - vertices.get(1).sweep())
            > 1e-6) {
      return Optional.empty();
    }
    Point a = vertices.get(0).point();
    Point b = vertices.get(1).point();
    return Optional.of(
        new Imported.Drill(new Point((a.x() + b.x()) / 2, (a.y() + b.y()) / 2), a.distance(b)));
  }
}
