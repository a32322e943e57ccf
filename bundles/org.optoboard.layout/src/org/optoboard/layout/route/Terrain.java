package org.optoboard.layout.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Point;

/**
 * Tells what a leg costs, or that it breaks a rule. Costs are losses, counted in millimetres of
 * straight guide at a typical 0.04 dB/cm.
 */
final class Terrain {
  /** The mismatch where a bend starts: about 0.04 dB. */
  private static final double BEND = 10;

  /** Radiation around a bend, for each radian. */
  private static final double TURN = 6;

  /** One guide crossed at a right angle: about 0.02 dB; it grows as the angle shrinks. */
  private static final double CROSSING = 5;

  /** The least crossing angle where the board has no rule for it. */
  private static final double DEFAULT_ANGLE = Math.toRadians(20);

  private final HPRtree index = new HPRtree();
  private final double halfBand;
  private final double spacing;
  private final double leastAngle;
  private final Map<String, Integer> blockers = new TreeMap<>();

  Terrain(Layout layout, Net net, List<Obstacle> obstacles) {
    halfBand = net.halfBand();
    spacing = Obstacles.spacing(layout);
    leastAngle =
        Math.max(Math.toRadians(3), layout.limits().minCrossingAngle().orElse(DEFAULT_ANGLE));
    for (Obstacle obstacle : obstacles) {
      index.insert(envelope(obstacle.from(), obstacle.to(), obstacle.reach()), obstacle);
    }
    index.build();
  }

  /** The cost of legs on an empty board, after a leg of some curvature. */
  static double leastCost(List<Leg> legs, double curvatureBefore) {
    double cost = 0;
    double before = curvatureBefore;
    for (Leg leg : legs) {
      double curvature = leg.shape().curvature();
      cost += leg.shape().length() + TURN * Math.abs(leg.turn());
      cost += curvature != 0 && curvature != before ? BEND : 0;
      before = curvature;
    }
    return cost;
  }

  /** The cost of legs; infinite if one is illegal. */
  double cost(List<Leg> legs, double curvatureBefore) {
    double cost = leastCost(legs, curvatureBefore);
    List<Obstacle> near = new ArrayList<>();
    for (Leg leg : legs) {
      for (Tile tile : Tile.along(leg)) {
        near.clear();
        Envelope box = envelope(tile.chord().point(), tile.end(), 1.01 * halfBand + tile.sagitta());
        index.query(box, item -> near.add((Obstacle) item));
        for (Obstacle obstacle : near) {
          Tile.Meeting meeting = tile.meet(obstacle, halfBand);
          if (forbids(obstacle, meeting)) {
            blockers.merge(obstacle.name(), 1, Integer::sum);
            return Double.POSITIVE_INFINITY;
          }
          cost += meeting.crosses() ? CROSSING / Math.sin(meeting.angle()) : 0;
        }
      }
    }
    return cost;
  }

  /**
   * Whether a route keeps the rules against itself, where it has turned far enough to come back.
   */
  boolean clearOfItself(List<Leg> route) {
    List<Tile> tiles = route.stream().flatMap(leg -> Tile.along(leg).stream()).toList();
    for (int i = 0; i < tiles.size(); i++) {
      Tile tile = tiles.get(i);
      Obstacle own =
          new Obstacle(
              tile.chord().point(),
              tile.end(),
              halfBand + spacing + tile.sagitta(),
              true,
              Math.abs(tile.turn()) / 2,
              "");
      double turned = 0;
      for (int j = i + 1; j < tiles.size(); j++) {
        turned += tiles.get(j).turn();
        if (Math.abs(turned) > 0.95 * Math.PI && forbids(own, tiles.get(j).meet(own, halfBand))) {
          return false;
        }
      }
    }
    return true;
  }

  /** What has stopped legs most often. */
  List<String> blockers() {
    return blockers.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .limit(3)
        .map(Map.Entry::getKey)
        .toList();
  }

  private boolean forbids(Obstacle obstacle, Tile.Meeting meeting) {
    return meeting.near() && (!obstacle.crossable() || meeting.angle() < leastAngle);
  }

  private static Envelope envelope(Point a, Point b, double margin) {
    Envelope envelope = new Envelope(a.x(), b.x(), a.y(), b.y());
    envelope.expandBy(margin);
    return envelope;
  }
}
