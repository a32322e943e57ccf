package org.optoboard.model.check;

/** The shape of one bump of a meander: arcs of one radius through θ, −2θ and θ. */
public final class Bumps {
  private Bumps() {}

  /** The distance from the start of a bump to its end, in the unit of the radius. */
  public static double run(double radius, double angle) {
    return 4 * radius * Math.sin(angle);
  }

  /** How much longer a bump is than its run. */
  public static double added(double radius, double angle) {
    return 4 * radius * (angle - Math.sin(angle));
  }

  /** The most that a bump can add within a run; θ is at most a right angle. */
  public static double mostAdded(double run, double radius) {
    return added(radius, Math.asin(Math.min(1, run / (4 * radius))));
  }

  /** The angle θ at which a bump adds a length; a right angle if it cannot add that much. */
  public static double angle(double radius, double added) {
    double low = 0;
    double high = Math.PI / 2;
    while (high - low > 1e-14) {
      double middle = (low + high) / 2;
      if (added(radius, middle) < added) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
