package org.optoboard.rays.analytic;

import org.optoboard.geometry.Shape;

/**
 * A side wall in its cell's frame: a line or a circle through (0, startY). With q the step from
 * that point, the core lies where normal·q + curvature·|q|²/2 is not above 0. That form holds its
 * precision for any radius.
 *
 * @param curvature positive for the outer wall of a bend, negative where it bulges into the core
 */
record Wall(double startY, double normalX, double normalY, double curvature) {
  /** The wall of a shape; the side is 1 for the left one and −1 for the right one. */
  static Wall of(Shape shape, int side) {
    double startY = side * shape.startWidth() / 2;
    if (shape instanceof Shape.Taper taper) {
      double angle = taper.startWallAngle();
      return new Wall(startY, -Math.sin(angle), side * Math.cos(angle), -taper.wallCurvature());
    }
    double bend = shape.curvature();
    return new Wall(startY, 0, side, -side * bend / Math.max(1e-9, 1 - bend * startY));
  }

  /** Near the wall, the distance by which a point lies outside it. */
  double excess(double x, double y) {
    double across = y - startY;
    return normalX * x + normalY * across + curvature * (x * x + across * across) / 2;
  }

  double outwardX(double x) {
    return normalX + curvature * x;
  }

  double outwardY(double y) {
    return normalY + curvature * (y - startY);
  }

  /** How far a ray with a unit direction runs until it passes outwards through the wall. */
  double distance(double x, double y, double towardsX, double towardsY) {
    double approach = outwardX(x) * towardsX + outwardY(y) * towardsY;
    if (approach <= 0 && curvature <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    double depth = Math.max(0, -excess(x, y));
    if (curvature == 0) {
      return depth / approach;
    }
    double square = approach * approach + 2 * curvature * depth;
    if (square < 0) {
      return Double.POSITIVE_INFINITY;
    }
    double root = Math.sqrt(square);
    return approach > 0 ? 2 * depth / (approach + root) : (root - approach) / curvature;
  }
}
