package org.optoboard.layout.route;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.optoboard.api.InputException;
import org.optoboard.geometry.Box;
import org.optoboard.geometry.Contour;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Substrate;

/** Finds the reasons against a route that need no search: a port is shut in or shut out. */
final class FreeSpace {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private FreeSpace() {}

  /** The area within which a route is looked for. */
  static Box bounds(Layout layout, Net net, List<Obstacle> obstacles, double radius) {
    Box box = Box.of(net.from().point()).including(net.to().point());
    for (Obstacle obstacle : obstacles) {
      box = box.including(obstacle.from()).including(obstacle.to());
    }
    return box.grown(layout.substrate().outline() == null ? 5 * radius : 1);
  }

  static void check(Layout layout, Net net, Box bounds) throws InputException {
    Substrate substrate = layout.substrate();
    Geometry free = polygon(Objects.requireNonNullElse(substrate.outline(), Contour.of(bounds)));
    requirePorts(net, free, "outside the board");
    for (Contour opening : substrate.openings()) {
      free = OverlayNGRobust.overlay(free, polygon(opening), OverlayNG.DIFFERENCE);
    }
    requirePorts(net, free, "in a hole or cut-out");
    for (Substrate.KeepOut keepOut : substrate.keepOuts()) {
      if (keepOut.covers(net.layer())) {
        free = OverlayNGRobust.overlay(free, polygon(keepOut.contour()), OverlayNG.DIFFERENCE);
        requirePorts(net, free, ("in keep-out " + keepOut.id()).strip());
      }
    }
    Geometry passable = free.buffer(-net.halfBand());
    for (int i = 0; i < passable.getNumGeometries(); i++) {
      Geometry part = passable.getGeometryN(i);
      if (part.isWithinDistance(point(net.from()), 2 * net.halfBand())
          && part.isWithinDistance(point(net.to()), 2 * net.halfBand())) {
        return;
      }
    }
    throw new InputException(
        String.format(
            Locale.ROOT,
            "no route: the edge, cut-outs and keep-outs leave no passage %.2f mm wide between the ports",
            2 * net.halfBand()));
  }

  private static void requirePorts(Net net, Geometry free, String otherwise) throws InputException {
    for (Pose port : List.of(net.from(), net.to())) {
      if (!free.isWithinDistance(point(port), Obstacles.CHORD)) {
        throw new InputException(
            String.format(
                Locale.ROOT,
                "no route: the port at (%.3f, %.3f) mm lies %s",
                port.x(),
                port.y(),
                otherwise));
      }
    }
  }

  private static Geometry point(Pose pose) {
    return FACTORY.createPoint(new Coordinate(pose.x(), pose.y()));
  }

  private static Geometry polygon(Contour contour) {
    List<Point> points = contour.polygon(Obstacles.CHORD);
    Coordinate[] ring = new Coordinate[points.size() + 1];
    Arrays.setAll(
        ring,
        i -> new Coordinate(points.get(i % points.size()).x(), points.get(i % points.size()).y()));
    return GeometryFixer.fix(FACTORY.createPolygon(ring));
  }
}
