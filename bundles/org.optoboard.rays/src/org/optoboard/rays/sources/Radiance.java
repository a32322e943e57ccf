package org.optoboard.rays.sources;

import org.optoboard.api.RayBlock;

/** How a physical source spreads its power over position and direction. */
interface Radiance {
  /**
   * Sets the position and direction of one ray, such that evenly spread points give rays of equal
   * power.
   *
   * @param point four numbers between 0 and 1: two for the direction, then two for the position
   */
  void sample(double[] point, RayBlock rays, int ray);
}
