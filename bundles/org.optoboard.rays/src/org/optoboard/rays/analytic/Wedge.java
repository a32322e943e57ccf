package org.optoboard.rays.analytic;

import org.jspecify.annotations.Nullable;
import org.optoboard.geometry.Shape;
import org.optoboard.rays.kernel.SmallAngles;

/**
 * The closed form of a linear taper with ideal walls. Mirrored in its walls again and again, the
 * taper becomes a fan about its apex, and the ray a straight line. The far faces form a regular
 * polygon, and the line meets that on the side where it meets the circle around it.
 */
final class Wedge {
  /** With its apex farther away than this many lengths, a taper is traced from wall to wall. */
  private static final double FARTHEST_APEX = 1e4;

  private final double near;
  private final double far;
  private final double halfAngle;
  private final double halfEndWidth;
  private final double farCircleSquare;

  private Wedge(Shape.Taper taper) {
    double opening = (taper.endWidth() - taper.startWidth()) / (2 * taper.length());
    near = taper.startWidth() / 2 / opening;
    far = near + taper.length();
    halfAngle = Math.atan(Math.abs(opening));
    halfEndWidth = taper.endWidth() / 2;
    farCircleSquare = far * far + halfEndWidth * halfEndWidth;
  }

  static @Nullable Wedge of(Shape shape) {
    return shape instanceof Shape.Taper taper
            && taper.wallCurvature() == 0
            && taper.startWidth() < FARTHEST_APEX * Math.abs(taper.endWidth() - taper.startWidth())
        ? new Wedge(taper)
        : null;
  }

  /** Carries a ray to the far face; false, with the ray untouched, if it may turn back. */
  boolean carry(Ray ray, Node node) {
    double towardsX = 1 / Math.sqrt(1 + ray.slope * ray.slope);
    double towardsY = ray.slope * towardsX;
    double along = near * towardsX + ray.offset * towardsY;
    double beyond = near * near + ray.offset * ray.offset - farCircleSquare;
    double square = along * along - beyond;
    if (!(square > 0 && along * near > 0 && beyond * near < 0)) {
      return false;
    }
    double toCircle = -beyond / (along + Math.copySign(Math.sqrt(square), along));
    double circleX = near + toCircle * towardsX;
    if (circleX * near <= 0) {
      return false;
    }
    double polar = SmallAngles.atan((ray.offset + toCircle * towardsY) / circleX);
    double folds = Math.rint(polar / (2 * halfAngle));
    double turn = SmallAngles.tan(2 * halfAngle * folds);
    double cos = 1 / Math.sqrt(1 + turn * turn);
    double startX = cos * (near + ray.offset * turn);
    double endTowardsX = cos * (towardsX + towardsY * turn);
    double run = (far - startX) / endTowardsX;
    double slope = (ray.slope - turn) / (1 + ray.slope * turn);
    double offset = cos * (ray.offset - near * turn) + run * endTowardsX * slope;
    if (!(endTowardsX > 0 && Math.abs(offset) <= halfEndWidth)) {
      return false;
    }
    if (folds != 0) {
      double wall = Math.copySign(halfAngle, folds);
      double first = sineTo(ray.slope, SmallAngles.tan(wall));
      double last = sineTo(slope, -SmallAngles.tan(wall));
      ray.reflectFlat(node, Math.max(first, last), 1);
    }
    double sign = ((long) folds & 1) == 0 ? 1 : -1;
    ray.fly(node, run);
    ray.offset = sign * offset;
    ray.slope = sign * slope;
    return true;
  }

  private static double sineTo(double slope, double wallSlope) {
    return Math.abs(slope - wallSlope)
        / Math.sqrt((1 + slope * slope) * (1 + wallSlope * wallSlope));
  }
}
