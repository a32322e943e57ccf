package org.optoboard.geometry;

/**
 * What a thin element does to a ray. It is called from many threads. Implement it with a record:
 * links are solved again only if their effects are no longer equal.
 */
@FunctionalInterface
public interface RayEffect {
  /**
   * Changes a ray in place. It may lower the power, to zero at most, but never raise it.
   *
   * @param index the refractive index of the medium around the element
   */
  void apply(Ray ray, double index);
}
