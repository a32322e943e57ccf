package org.optoboard.modes.planar;

/**
 * One guided mode of a stack.
 *
 * @param decay √(N² − low²)
 */
public record PlanarMode(PlanarGuide guide, int order, double decay) {
  /** The effective index. */
  public double index() {
    return Math.hypot(guide.stack().low(), decay);
  }

  /** The normalised index. */
  public double b() {
    return Math.pow(decay / guide.aperture(), 2);
  }

  /** Such as TE0. */
  public String label() {
    return guide.polarisation().name() + order;
  }

  /** Its field: E for TE and H for TM. */
  public PlanarField field() {
    return new PlanarField(this);
  }
}
