package org.optoboard.geometry;

/**
 * A material at the board's wavelength.
 *
 * @param absorption the power falls as exp(−absorption × path), per millimetre
 */
public record Medium(double index, double groupIndex, double absorption) {
  public static final Medium AIR = of(1);

  /** The speed of light in vacuum, in millimetres per picosecond. */
  public static final double LIGHT_SPEED = 0.299792458;

  /** A clear medium without dispersion. */
  public static Medium of(double index) {
    return new Medium(index, index, 0);
  }

  /** A medium whose attenuation is given in dB per millimetre. */
  public static Medium of(double index, double groupIndex, double dbPerMillimetre) {
    return new Medium(index, groupIndex, dbPerMillimetre * Math.log(10) / 10);
  }

  /** The delay in picoseconds per millimetre of path. */
  public double slowness() {
    return groupIndex / LIGHT_SPEED;
  }
}
