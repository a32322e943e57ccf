package org.optoboard.rays.kernel;

import org.optoboard.geometry.Shape;

/**
 * Carries packets through cells with ideal walls. Both kernels give the same bits for every ray
 * that keeps its power, so a run may change from one to the other at any time. An instance belongs
 * to one thread.
 */
public interface Kernel {
  /** Powers are summed in so many interleaved chains, whatever the length of a vector. */
  int CHAINS = 16;

  /** The run of a ray that {@link #coast} has left alone. */
  double AT_WALL = -1;

  /** The power of all rays. */
  double totalPower(Packet rays);

  /** Follows the projections that meet no wall through a straight, and marks the others' runs. */
  void coast(Packet rays, Shape.Straight shape);

  /** Follows the projections through a straight, and sets their runs. */
  void straight(Packet rays, Shape.Straight shape, double acceptance);

  /** Follows the projections through an arc, and sets their runs. */
  void arc(Packet rays, Shape.Arc shape, double acceptance);

  /**
   * The virtual slab: folds the heights over the runs, turns the runs into true paths, and adds
   * their delay.
   */
  void slab(Packet rays, double height, double acceptance, double slowness);

  /**
   * Attenuates along the true paths.
   *
   * @param longest about the longest path, which sets the accuracy of the exponential
   */
  void absorb(Packet rays, double absorption, double longest);
}
