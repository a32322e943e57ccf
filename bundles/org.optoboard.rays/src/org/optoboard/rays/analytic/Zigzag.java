package org.optoboard.rays.analytic;

import org.optoboard.geometry.Shape;
import org.optoboard.rays.kernel.SmallAngles;
import org.optoboard.rays.walls.WallOptics;

/**
 * The closed forms of straights and arcs for walls of any kind. A ray meets each wall at one angle
 * all the way, so only the number of reflections counts. At a scattering event the ray starts
 * afresh from the wall.
 */
final class Zigzag {
  private Zigzag() {}

  static void straight(Ray ray, Node node, Shape.Straight shape) {
    double width = shape.width();
    double remaining = shape.length();
    while (ray.power > 0) {
      double secant = Math.sqrt(1 + ray.slope * ray.slope);
      double sine = Math.abs(ray.slope) / secant;
      double unfolded = ray.offset + remaining * ray.slope;
      double folds = Math.rint(unfolded / width);
      double reflections = Math.abs(folds);
      double hazard = reflections > 0 ? node.walls.hazard(ray.planar * sine) : 0;
      if (!ray.scatterer.strikes(node.walls, reflections * hazard)) {
        double sign = parity(reflections);
        ray.reflectFlat(node, sine, reflections);
        ray.fly(node, remaining * secant);
        ray.offset = sign * (unfolded - folds * width);
        ray.slope *= sign;
        return;
      }
      double due = Math.max(1, reflections + 1 + Math.floor(ray.scatterer.budget / hazard));
      double first = Math.copySign(1, ray.slope);
      double advance = (first * (due - 0.5) * width - ray.offset) / ray.slope;
      ray.reflectFlat(node, sine, due);
      ray.fly(node, advance * secant);
      double side = -first * parity(due);
      ray.offset = side * width / 2;
      ray.slope = -side * ray.scatter(node, sine);
      remaining -= advance;
    }
  }

  /**
   * As in the kernels, the ray's phase grows with the polar angle. It meets a wall at each multiple
   * of the half period: the outer one at odd multiples, and the inner one, if at all, at even ones.
   */
  static void arc(Ray ray, Node node, Shape.Arc shape) {
    double outwards = -Math.copySign(1, shape.sweep());
    double half = shape.width() / 2;
    double outerRadius = shape.radius() + half;
    double offset = ray.offset * outwards;
    double slope = ray.slope * outwards;
    double remaining = Math.abs(shape.sweep());
    while (ray.power > 0) {
      Orbit orbit = Orbit.of(shape.radius(), half, offset, slope);
      double phase = orbit.phase + remaining;
      double last = Math.floor(phase / orbit.halfPeriod);
      double due = orbit.event(ray, node.walls, last);
      double reached = Math.min(due, last);
      ray.reflectInner(node, orbit.innerSine(), orbit.innerHits(reached));
      ray.reflectOuter(node, orbit.outerSine(), orbit.outerHits(reached), outerRadius);
      if (due > last) {
        double reflections = orbit.outerHits(last);
        double folded = SmallAngles.tan(phase - 2 * orbit.halfPeriod * reflections);
        double inner = folded < 0 ? -orbit.inner : orbit.inner;
        double after = (folded + inner) / (1 - folded * inner);
        ray.fly(node, orbit.runTo(2 * reflections) + orbit.apothem * (after - inner));
        ray.offset = outwards * (orbit.apothem * Math.sqrt(1 + after * after) - shape.radius());
        ray.slope = outwards * after;
        return;
      }
      ray.fly(node, orbit.runTo(due));
      double side = -parity(due);
      offset = side * half;
      slope = -side * ray.scatter(node, side > 0 ? orbit.outerSine() : orbit.innerSine());
      remaining = phase - due * orbit.halfPeriod;
    }
  }

  private static double parity(double whole) {
    return ((long) whole & 1) == 0 ? 1 : -1;
  }

  /**
   * A ray's course around an arc; hits are numbered by their multiple of the half period.
   *
   * @param outer its slope at the outer wall
   * @param inner its slope at the inner wall; zero if it does not get there
   * @param lead how far it has run, in apothems, since phase zero
   * @param first the number of its first hit
   */
  private record Orbit(
      double apothem,
      double outer,
      double inner,
      double halfPeriod,
      double phase,
      double lead,
      int first) {
    static Orbit of(double radius, double half, double offset, double slope) {
      double distance = Math.max(1e-18, radius + offset);
      double apothem = distance / Math.sqrt(1 + slope * slope);
      double scale = 1 / (apothem * apothem);
      double toOuter = Math.max(0, half - offset) * (distance + radius + half) * scale;
      double toInner = Math.max(0, half + offset) * (distance + radius - half) * scale;
      double outer = Math.sqrt(Math.max(1e-18, slope * slope + toOuter));
      double inner = Math.sqrt(Math.max(0, slope * slope - toInner));
      double signed = slope < 0 ? -inner : inner;
      return new Orbit(
          apothem,
          outer,
          inner,
          SmallAngles.atan((outer - inner) / (1 + outer * inner)),
          SmallAngles.atan((slope - signed) / (1 + slope * signed)),
          slope - signed,
          slope < 0 ? 0 : 1);
    }

    double outerSine() {
      return outer / Math.sqrt(1 + outer * outer);
    }

    double innerSine() {
      return inner / Math.sqrt(1 + inner * inner);
    }

    double outerHits(double last) {
      return Math.max(0, Math.floor((last + 1) / 2));
    }

    double innerHits(double last) {
      return inner > 0 && last >= first ? Math.floor(last / 2) + 1 - first : 0;
    }

    double runTo(double hit) {
      return apothem * (hit * (outer - inner) - lead);
    }

    /** The hit, up to the last, at which the ray is scattered; else infinity. */
    double event(Ray ray, WallOptics walls, double last) {
      double outerHazard = walls.hazard(ray.planar * outerSine());
      double innerHazard = walls.hazard(ray.planar * innerSine());
      double total = outerHazard * outerHits(last) + innerHazard * innerHits(last);
      if (!ray.scatterer.strikes(walls, total)) {
        return Double.POSITIVE_INFINITY;
      }
      double budget = ray.scatterer.budget + total;
      double periods = Math.floor(budget / (outerHazard + innerHazard));
      double rest = budget - periods * (outerHazard + innerHazard);
      double firstHazard = first == 0 ? innerHazard : outerHazard;
      return Math.min(last, first + 2 * periods + (Math.max(0, rest) < firstHazard ? 0 : 1));
    }
  }
}
