package org.optoboard.model.units;

/** An angle; positive is anticlockwise. */
public final class Angle extends Quantity {
  /** Computed angles are written finely enough to aim within a picometre at 100 mm, in rad. */
  private static final double RESOLUTION = 1e-11;

  private Angle(String text) {
    super(Dimension.ANGLE, text);
  }

  /**
   * Reads text such as {@code 90 deg}.
   *
   * @throws IllegalArgumentException with the cause in the user's terms
   */
  public static Angle valueOf(String text) {
    return new Angle(text);
  }

  /** An angle given in radians and written in degrees. */
  public static Angle ofRadians(double radians) {
    return new Angle(spell(radians, Dimension.ANGLE.unit("deg"), RESOLUTION));
  }

  /** The value in radians. */
  public double radians() {
    return value();
  }

  /** Another angle in the same unit; this very one if the value is the same. */
  public Angle withRadians(double radians) {
    return Math.abs(radians - radians()) < RESOLUTION
        ? this
        : new Angle(spell(radians, unit(), RESOLUTION));
  }
}
