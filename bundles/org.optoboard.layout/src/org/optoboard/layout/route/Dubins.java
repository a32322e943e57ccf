package org.optoboard.layout.route;

import java.util.ArrayList;
import java.util.List;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;

/** The ways between two poses that consist of an arc, a straight or an arc, and an arc. */
final class Dubins {
  /** A shorter leg is left out, and an arc this close to a full turn is none. */
  private static final double NOTHING = 1e-7;

  private Dubins() {}

  /** All of Dubins's candidates that exist; the shortest way at this radius is among them. */
  static List<List<Leg>> between(Pose from, Pose to, double radius) {
    List<List<Leg>> ways = new ArrayList<>();
    for (int first = -1; first <= 1; first += 2) {
      for (int last = -1; last <= 1; last += 2) {
        Point a = from.point(0, first * radius);
        Point b = to.point(0, last * radius);
        double apart = a.distance(b);
        double towards = apart < NOTHING ? to.heading() : Math.atan2(b.y() - a.y(), b.x() - a.x());
        double across = (first - last) * radius;
        if (apart >= Math.abs(across) - NOTHING) {
          double straight = Math.sqrt(Math.max(0, apart * apart - across * across));
          Way way = new Way(from, radius).turnTo(first, towards + Math.atan2(across, straight));
          ways.add(way.straight(straight).turnTo(last, to.heading()).legs);
        }
        if (first == last && apart > NOTHING && apart < 4 * radius) {
          double swing = first * (Math.acos(apart / (4 * radius)) + Math.PI / 2);
          Way way = new Way(from, radius).turnTo(first, towards + swing);
          ways.add(way.turnTo(-first, towards - swing).turnTo(last, to.heading()).legs);
        }
      }
    }
    return ways;
  }

  private static final class Way {
    final List<Leg> legs = new ArrayList<>(3);
    private final double radius;
    private Pose pose;

    Way(Pose start, double radius) {
      pose = start;
      this.radius = radius;
    }

    Way turnTo(int side, double heading) {
      double turn = side * (heading - pose.heading());
      double sweep = turn - 2 * Math.PI * Math.floor((turn + NOTHING / radius) / (2 * Math.PI));
      return add(Leg.arc(pose, radius, side * sweep));
    }

    Way straight(double length) {
      return add(Leg.straight(pose, length));
    }

    private Way add(Leg leg) {
      if (leg.shape().length() > NOTHING) {
        legs.add(leg);
        pose = leg.end();
      }
      return this;
    }
  }
}
