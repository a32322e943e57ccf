package org.optoboard.layout.route;

import java.util.ArrayList;
import java.util.List;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;

/**
 * A short stretch of a route, nearly straight, between two faces that are square to it.
 *
 * @param chord the pose at its start, heading for its end
 * @param turn by how much it bends
 */
record Tile(Pose chord, double length, double turn) {
  private static final double LONGEST = 8;
  private static final double MOST_TURN = Math.toRadians(3);

  /** The faces stand back by this much, so that the guides behind the ports are not in the way. */
  private static final double SETBACK = 1e-4;

  static List<Tile> along(Leg leg) {
    double length = leg.shape().length();
    int count = (int) Math.ceil(Math.max(length / LONGEST, Math.abs(leg.turn()) / MOST_TURN));
    double turn = leg.turn() / count;
    double chord = leg.shape().pose(length / count).point().distance(new Point(0, 0));
    List<Tile> tiles = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      tiles.add(new Tile(leg.pose(length * i / count).turned(turn / 2), chord, turn));
    }
    return tiles;
  }

  Point end() {
    return chord.point(length, 0);
  }

  /** How far its middle stands out from the chord. */
  double sagitta() {
    return length * Math.abs(turn) / 8;
  }

  /** How the tile, with a half width, meets an obstacle. */
  Meeting meet(Obstacle obstacle, double halfBand) {
    Point a = chord.local(obstacle.from());
    Point b = chord.local(obstacle.to());
    double lean = Math.tan(turn / 2);
    double[] part = {0, 1};
    clip(part, a.x() - lean * a.y() - SETBACK, b.x() - lean * b.y() - SETBACK);
    clip(part, length - a.x() - lean * a.y() - SETBACK, length - b.x() - lean * b.y() - SETBACK);
    if (part[0] > part[1]) {
      return Meeting.NONE;
    }
    double first = a.y() + part[0] * (b.y() - a.y());
    double last = a.y() + part[1] * (b.y() - a.y());
    boolean crosses = first < 0 != last < 0;
    double distance = crosses ? 0 : Math.min(Math.abs(first), Math.abs(last));
    if (distance >= halfBand + obstacle.reach() + sagitta() - 1e-9) {
      return Meeting.NONE;
    }
    double angle = Math.atan2(Math.abs(b.y() - a.y()), Math.abs(b.x() - a.x()));
    return new Meeting(true, crosses, angle - Math.abs(turn) / 2 - obstacle.slack());
  }

  /**
   * Whether an obstacle comes near, whether it crosses the centre line, and at what least angle.
   */
  record Meeting(boolean near, boolean crosses, double angle) {
    static final Meeting NONE = new Meeting(false, false, 0);
  }

  /** Narrows a part of a line to where a quantity, given at its two ends, is positive. */
  private static void clip(double[] part, double atStart, double atEnd) {
    if (atStart < 0 && atEnd < 0) {
      part[0] = 2;
    } else if (atStart < 0) {
      part[0] = Math.max(part[0], atStart / (atStart - atEnd));
    } else if (atEnd < 0) {
      part[1] = Math.min(part[1], atStart / (atStart - atEnd));
    }
  }
}
