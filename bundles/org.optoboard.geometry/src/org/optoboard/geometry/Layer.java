package org.optoboard.geometry;

import org.jspecify.annotations.Nullable;

/**
 * An optical layer.
 *
 * @param z the elevation of the core's centre
 * @param crossingLaw the measured law, or null where crossings are traced
 */
public record Layer(
    String id,
    Medium core,
    Medium cladding,
    double height,
    double z,
    Walls walls,
    @Nullable CrossingLaw crossingLaw) {
  /** A layer with ideal walls and traced crossings. */
  public static Layer of(String id, Medium core, Medium cladding, double height) {
    return new Layer(id, core, cladding, height, 0, Walls.IDEAL, null);
  }

  /** The numerical aperture. */
  public double numericalAperture() {
    return Math.sqrt(core.index() * core.index() - cladding.index() * cladding.index());
  }

  /** The largest sine between a ray and a wall that is still totally reflected. */
  public double acceptance() {
    return numericalAperture() / core.index();
  }
}
