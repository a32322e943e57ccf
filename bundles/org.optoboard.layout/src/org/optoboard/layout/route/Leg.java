package org.optoboard.layout.route;

import java.util.ArrayList;
import java.util.List;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Shape;

/** A straight or an arc of a route, on its centre line. */
record Leg(Pose start, Shape shape) {
  static Leg straight(Pose start, double length) {
    return new Leg(start, new Shape.Straight(length, 0));
  }

  static Leg arc(Pose start, double radius, double sweep) {
    return new Leg(start, new Shape.Arc(radius, sweep, 0));
  }

  Pose pose(double station) {
    return start.then(shape.pose(station));
  }

  Pose end() {
    return pose(shape.length());
  }

  double turn() {
    return shape.curvature() * shape.length();
  }

  /** The same legs, with those that continue each other made one. */
  static List<Leg> merged(List<Leg> legs) {
    List<Leg> merged = new ArrayList<>();
    for (Leg leg : legs) {
      Leg last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
      if (last == null || last.shape.curvature() != leg.shape.curvature()) {
        merged.add(leg);
      } else {
        merged.set(
            merged.size() - 1,
            leg.shape instanceof Shape.Arc arc
                ? arc(last.start, arc.radius(), last.turn() + arc.sweep())
                : straight(last.start, last.shape.length() + leg.shape.length()));
      }
    }
    return merged;
  }
}
