package org.optoboard.model.units;

/** A length or a coordinate. */
public final class Length extends Quantity {
  /** Computed lengths are written to a picometre, in mm. */
  private static final double RESOLUTION = 1e-9;

  private Length(String text) {
    super(Dimension.LENGTH, text);
  }

  /**
   * Reads text such as {@code 50 um}.
   *
   * @throws IllegalArgumentException with the cause in the user's terms
   */
  public static Length valueOf(String text) {
    return new Length(text);
  }

  /** A length written in millimetres. */
  public static Length ofMm(double mm) {
    return new Length(spell(mm, Dimension.LENGTH.unit("mm"), RESOLUTION));
  }

  /** A length given in millimetres and written in micrometres. */
  public static Length inMicrometres(double mm) {
    return new Length(spell(mm, Dimension.LENGTH.unit("um"), RESOLUTION));
  }

  /** The value in millimetres. */
  public double mm() {
    return value();
  }

  /** Another length in the same unit; this very one if the value is the same. */
  public Length withMm(double mm) {
    return Math.abs(mm - mm()) < 5 * RESOLUTION ? this : new Length(spell(mm, unit(), RESOLUTION));
  }
}
