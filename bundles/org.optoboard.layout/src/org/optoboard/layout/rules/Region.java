package org.optoboard.layout.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.optoboard.geometry.Box;
import org.optoboard.geometry.Contour;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Point;

/** An area of the board, made ready for testing many cores against it. */
final class Region {
  /** Arcs become chords within this distance, half a micrometre. */
  private static final double CHORD = 5e-4;

  /** What the chords of an area and of a core may add up to, so that touching is no fault. */
  static final double SLACK = 4 * CHORD;

  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final PreparedGeometry area;

  private Region(Geometry area) {
    this.area = PreparedGeometryFactory.prepare(area);
  }

  /** The inside of a contour, without some openings, and drawn in by a margin all round. */
  static Region of(Contour contour, List<Contour> openings, double margin) {
    Geometry area = polygon(contour.polygon(CHORD));
    for (Contour opening : openings) {
      area = OverlayNGRobust.overlay(area, polygon(opening.polygon(CHORD)), OverlayNG.DIFFERENCE);
    }
    return new Region(area.buffer(-margin, 32));
  }

  Box bounds() {
    Envelope box = area.getGeometry().getEnvelopeInternal();
    return new Box(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
  }

  boolean contains(Point point) {
    return area.intersects(FACTORY.createPoint(new Coordinate(point.x(), point.y())));
  }

  /** A point of a core that lies outside, if there is one. */
  Optional<Point> outside(Piece piece) {
    Box box = piece.bounds();
    Envelope envelope = new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
    if (area.containsProperly(FACTORY.toGeometry(envelope))) {
      return Optional.empty();
    }
    Geometry core = polygon(piece.outline(CHORD));
    return area.covers(core) ? Optional.empty() : pointOf(core, OverlayNG.DIFFERENCE);
  }

  /** A point of a core that lies inside, if there is one. */
  Optional<Point> inside(Piece piece) {
    Geometry core = polygon(piece.outline(CHORD));
    return area.intersects(core) ? pointOf(core, OverlayNG.INTERSECTION) : Optional.empty();
  }

  private Optional<Point> pointOf(Geometry core, int operation) {
    Geometry part = OverlayNGRobust.overlay(core, area.getGeometry(), operation);
    return Optional.ofNullable(part.getInteriorPoint().getCoordinate())
        .map(inner -> new Point(inner.x, inner.y));
  }

  private static Geometry polygon(List<Point> points) {
    if (points.size() < 3) {
      return FACTORY.createPolygon();
    }
    Coordinate[] ring = new Coordinate[points.size() + 1];
    Arrays.setAll(
        ring,
        i -> new Coordinate(points.get(i % points.size()).x(), points.get(i % points.size()).y()));
    Geometry polygon = FACTORY.createPolygon(ring);
    return polygon.isValid() ? polygon : GeometryFixer.fix(polygon);
  }
}
