package org.optoboard.layout.route;

import java.util.ArrayList;
import java.util.List;
import org.optoboard.geometry.Contour;
import org.optoboard.geometry.Fixture;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Shape;
import org.optoboard.geometry.Site;
import org.optoboard.geometry.Substrate;

/** Turns all that lies on a layer into obstacles. */
final class Obstacles {
  /** Arcs become chords within this distance, which is added to their reach. */
  static final double CHORD = 0.002;

  /** The spacing that is kept where the board has no rule for it. */
  private static final double DEFAULT_SPACING = 0.05;

  private Obstacles() {}

  static double spacing(Layout layout) {
    return Math.max(CHORD, layout.limits().minSpacing().orElse(DEFAULT_SPACING));
  }

  static List<Obstacle> of(Layout layout, Net net, double radius) {
    List<Obstacle> obstacles = new ArrayList<>();
    Substrate substrate = layout.substrate();
    double clearance = layout.limits().edgeClearance().orElse(0);
    if (substrate.outline() != null) {
      addContour(obstacles, substrate.outline(), clearance, "the board's edge");
    }
    substrate.openings().forEach(c -> addContour(obstacles, c, clearance, "a hole or cut-out"));
    for (Substrate.KeepOut keepOut : substrate.keepOuts()) {
      if (keepOut.covers(net.layer())) {
        addContour(obstacles, keepOut.contour(), 0, ("keep-out " + keepOut.id()).strip());
      }
    }
    double spacing = spacing(layout);
    for (Piece piece : layout.pieces()) {
      if (onLayer(piece.site(), net)) {
        addPiece(obstacles, piece, spacing);
      }
    }
    for (Fixture fixture : layout.fixtures()) {
      if (onLayer(fixture.site(), net)) {
        Pose pose = fixture.site().pose();
        String name = "a coupling part of " + fixture.site().guide();
        double reach = fixture.width() / 2 + spacing;
        obstacles.add(Obstacle.barrier(pose.point(), pose.point(fixture.length(), 0), reach, name));
      }
    }
    for (Pose port : net.reserved()) {
      double reach = net.halfBand() + spacing;
      obstacles.add(Obstacle.barrier(port.point(), port.point(radius, 0), reach, "another port"));
    }
    return obstacles;
  }

  private static boolean onLayer(Site site, Net net) {
    return site.layer().id().equals(net.layer().id());
  }

  private static void addContour(List<Obstacle> into, Contour contour, double reach, String name) {
    List<Point> points = contour.polygon(CHORD);
    for (int i = 0; i < points.size(); i++) {
      into.add(
          Obstacle.barrier(
              points.get(i), points.get((i + 1) % points.size()), reach + CHORD, name));
    }
  }

  /** A guide may be crossed anywhere but in a fork, at its ends and at its coupling parts. */
  private static void addPiece(List<Obstacle> into, Piece piece, double spacing) {
    Shape shape = piece.shape();
    String name = "guide " + piece.site().guide();
    double reach = Math.max(shape.startWidth(), shape.endWidth()) / 2 + spacing;
    List<Point> line = piece.line(0, CHORD);
    double slack = Math.abs(shape.curvature()) * shape.length() / (line.size() - 1) / 2;
    for (int i = 1; i < line.size(); i++) {
      double bulge = slack > 0 ? CHORD : 0;
      into.add(
          new Obstacle(line.get(i - 1), line.get(i), reach + bulge, !piece.fork(), slack, name));
    }
    if (piece.previous() == Piece.NONE) {
      into.add(Obstacle.barrier(line.get(0), line.get(0), reach, "the start of " + name));
    }
    if (piece.outlet().piece() == Piece.NONE) {
      Point end = line.get(line.size() - 1);
      into.add(Obstacle.barrier(end, end, reach, "the end of " + name));
    }
  }
}
