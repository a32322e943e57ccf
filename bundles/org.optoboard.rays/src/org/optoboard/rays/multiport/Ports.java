package org.optoboard.rays.multiport;

import org.optoboard.geometry.Layer;

/**
 * Cuts a face into ports, by position and by the slope of the projection.
 *
 * @param maxSlope steeper rays have no port
 */
record Ports(int positions, int angles, double maxSlope) {
  static final int NONE = -1;

  /** Rays with a shorter projection have no port: they could be guided at any wall angle. */
  static final double SHORTEST_PLANAR = 0.75;

  /** The ports of a layer, which reach a little beyond the guided angles. */
  static Ports of(int positions, int angles, Layer layer) {
    double sine = Math.min(0.9, 1.25 * layer.acceptance());
    return new Ports(positions, angles, sine / Math.sqrt(1 - sine * sine));
  }

  int count() {
    return positions * angles;
  }

  /** The port of a ray, or {@link #NONE}. */
  int of(double offset, double slope, double width) {
    if (!(Math.abs(slope) < maxSlope)) {
      return NONE;
    }
    int angle = Math.min(angles - 1, (int) (slope * (0.5 * angles / maxSlope) + 0.5 * angles));
    int position = (int) (offset * (positions / width) + 0.5 * positions);
    return angle * positions + Math.max(0, Math.min(positions - 1, position));
  }

  double offset(int port, double width) {
    return (port - angle(port) * positions + 0.5 - 0.5 * positions) * (width / positions);
  }

  double slope(int port) {
    return (2.0 * angle(port) + 1 - angles) * (maxSlope / angles);
  }

  /** The divisions here and above do not depend on the ray, so they leave the loops over rays. */
  private int angle(int port) {
    return (int) ((port + 0.5) * (1.0 / positions));
  }
}
