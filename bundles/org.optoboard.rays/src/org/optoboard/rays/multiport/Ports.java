package org.optoboard.rays.multiport;

import org.optoboard.geometry.Layer;
import org.optoboard.rays.kernel.Packet;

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

  /** Finds the port of each ray of a packet. */
  void of(Packet rays, double width, int[] ports) {
    for (int i = 0; i < rays.count; i++) {
      ports[i] = rays.planar[i] < SHORTEST_PLANAR ? NONE : of(rays.offset[i], rays.slope[i], width);
    }
  }

  double offset(int port, double width) {
    return offsetAt(port % positions, width);
  }

  double slope(int port) {
    return slopeAt(port / positions);
  }

  /** The divisions here and below do not depend on the ray, so they leave the loops over rays. */
  double offsetAt(int position, double width) {
    return (position + 0.5 - 0.5 * positions) * (width / positions);
  }

  double slopeAt(int angle) {
    return (2.0 * angle + 1 - angles) * (maxSlope / angles);
  }
}
