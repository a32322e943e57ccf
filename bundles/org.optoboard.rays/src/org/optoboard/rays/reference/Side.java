package org.optoboard.rays.reference;

import org.optoboard.geometry.Shape;

/** A side wall, upright, in the frame of its room. */
sealed interface Side {
  /** The wall of a shape; the sign is 1 on the left and −1 on the right. */
  static Side of(Shape shape, int sign) {
    double start = shape.startWidth() / 2;
    if (shape instanceof Shape.Arc arc) {
      double turn = Math.copySign(1, arc.sweep());
      return new Cylinder(0, turn * arc.radius(), arc.radius() - sign * turn * start, sign != turn);
    }
    double flare = shape.endWidth() / 2 - start;
    double chord = Math.hypot(shape.length(), flare);
    double normalX = -flare / chord;
    double normalY = sign * shape.length() / chord;
    if (shape instanceof Shape.Taper taper && taper.wallCurvature() > 0) {
      double radius = 1 / taper.wallCurvature();
      double back = Math.sqrt(radius * radius - chord * chord / 4);
      return new Cylinder(
          shape.length() / 2 + back * normalX,
          sign * (start + flare / 2) + back * normalY,
          radius,
          false);
    }
    return new Plane(normalX, normalY, sign * start * normalY);
  }

  /** The path until a photon passes out of the core through this wall, or infinity. */
  double path(Photon photon);

  /** Whether a point lies on the core's side. */
  boolean inside(double x, double y);

  /** The x component of the outward normal at a point of the wall. */
  double normalX(double x);

  /** Its y component. */
  double normalY(double y);

  /** The core lies where normal·point is at most the level. */
  record Plane(double normalX, double normalY, double level) implements Side {
    @Override
    public double path(Photon photon) {
      double speed = normalX * photon.dx + normalY * photon.dy;
      double room = level - normalX * photon.x - normalY * photon.y;
      return speed > 0 ? (room > 0 ? room / speed : 0) : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean inside(double x, double y) {
      return normalX * x + normalY * y <= level;
    }

    @Override
    public double normalX(double x) {
      return normalX;
    }

    @Override
    public double normalY(double y) {
      return normalY;
    }
  }

  /** The core lies inside a concave cylinder, and outside any other. */
  record Cylinder(double centreX, double centreY, double radius, boolean concave) implements Side {
    @Override
    public double path(Photon photon) {
      double x = photon.x - centreX;
      double y = photon.y - centreY;
      double outwards = x * photon.dx + y * photon.dy;
      if (!concave && outwards >= 0) {
        return Double.POSITIVE_INFINITY;
      }
      double level = photon.dx * photon.dx + photon.dy * photon.dy;
      double beyond = x * x + y * y - radius * radius;
      double square = outwards * outwards - level * (concave == (beyond < 0) ? beyond : 0);
      if (square <= 0 && !concave) {
        return Double.POSITIVE_INFINITY;
      }
      return ((concave ? Math.sqrt(square) : -Math.sqrt(square)) - outwards) / level;
    }

    @Override
    public boolean inside(double x, double y) {
      double square = (x - centreX) * (x - centreX) + (y - centreY) * (y - centreY);
      return concave ? square <= radius * radius : square >= radius * radius;
    }

    @Override
    public double normalX(double x) {
      return (x - centreX) / (concave ? radius : -radius);
    }

    @Override
    public double normalY(double y) {
      return (y - centreY) / (concave ? radius : -radius);
    }
  }
}
