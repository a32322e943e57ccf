package org.optoboard.geometry;

/**
 * How a source spreads its power. It is called from many threads. Implement it with a record: links
 * are solved again only if their samplers are no longer equal.
 */
@FunctionalInterface
public interface RaySampler {
  /**
   * Sets the position and the direction of a ray, such that evenly spread points give rays of equal
   * power.
   *
   * @param point four numbers between 0 and 1; the earlier ones are spread more evenly
   * @param index the refractive index where the source sits
   */
  void sample(double[] point, double index, Ray ray);
}
