package org.optoboard.geometry;

/**
 * The plan of a piece of core in its own frame: it starts at the origin, heading along +x. A
 * station is a distance along the centre line.
 */
public sealed interface Shape {
  /** The length of the centre line. */
  double length();

  /** The width of the core at a station. */
  double width(double station);

  /** The part between two stations, in its own frame. */
  Shape between(double from, double to);

  /** The same core, entered from its end. */
  Shape reversed();

  /** The centre line's curvature, positive to the left. */
  default double curvature() {
    return 0;
  }

  /** The pose on the centre line at a station. */
  default Pose pose(double station) {
    return new Pose(station, 0, 0);
  }

  /** The station abreast of a point; it may lie before the start or beyond the end. */
  default double station(Point point) {
    return point.x();
  }

  /** The width at the start. */
  default double startWidth() {
    return width(0);
  }

  /** The width at the end. */
  default double endWidth() {
    return width(length());
  }

  /** A straight of constant width. */
  record Straight(double length, double width) implements Shape {
    @Override
    public double width(double station) {
      return width;
    }

    @Override
    public Shape between(double from, double to) {
      return new Straight(to - from, width);
    }

    @Override
    public Shape reversed() {
      return this;
    }
  }

  /** An arc of at most half a turn; a positive sweep turns left. */
  record Arc(double radius, double sweep, double width) implements Shape {
    @Override
    public double length() {
      return radius * Math.abs(sweep);
    }

    @Override
    public double width(double station) {
      return width;
    }

    @Override
    public double curvature() {
      return Math.copySign(1 / radius, sweep);
    }

    @Override
    public Pose pose(double station) {
      double angle = station / radius;
      double halfSine = Math.sin(angle / 2);
      double side = Math.copySign(1, sweep);
      return new Pose(
          radius * Math.sin(angle), side * 2 * radius * halfSine * halfSine, side * angle);
    }

    @Override
    public double station(Point point) {
      double angle = Math.atan2(point.x(), radius - Math.copySign(1, sweep) * point.y());
      return radius * (angle < Math.abs(sweep) / 2 - Math.PI ? angle + 2 * Math.PI : angle);
    }

    @Override
    public Shape between(double from, double to) {
      return new Arc(radius, Math.copySign((to - from) / radius, sweep), width);
    }

    @Override
    public Shape reversed() {
      return new Arc(radius, -sweep, width);
    }
  }

  /**
   * A straight whose width changes.
   *
   * @param wallCurvature zero for flat walls; else the walls are arcs that bulge into the core
   */
  record Taper(double length, double startWidth, double endWidth, double wallCurvature)
      implements Shape {
    /** A taper whose circular walls are parallel at its narrow end. */
    public static Taper circular(double length, double startWidth, double endWidth) {
      double flare = Math.abs(endWidth - startWidth) / 2;
      if (flare >= length) {
        throw new IllegalArgumentException(
            "a circular taper must be longer than half its change of width");
      }
      return new Taper(length, startWidth, endWidth, 2 * flare / (length * length + flare * flare));
    }

    /** The angle by which each wall leads away from the axis at the start. */
    public double startWallAngle() {
      double flare = (endWidth - startWidth) / 2;
      return Math.atan(flare / length) - Math.asin(Math.hypot(length, flare) * wallCurvature / 2);
    }

    @Override
    public double width(double station) {
      if (station <= 0 || station >= length) {
        return station <= 0 ? startWidth : endWidth;
      }
      double startAngle = startWallAngle();
      double angle = Math.asin(Math.sin(startAngle) + wallCurvature * station);
      return startWidth + 2 * station * Math.tan((startAngle + angle) / 2);
    }

    @Override
    public Shape between(double from, double to) {
      return new Taper(to - from, width(from), width(to), wallCurvature);
    }

    @Override
    public Shape reversed() {
      return new Taper(length, endWidth, startWidth, wallCurvature);
    }
  }
}
