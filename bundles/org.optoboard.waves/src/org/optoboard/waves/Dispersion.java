package org.optoboard.waves;

import java.util.function.DoubleUnaryOperator;

/**
 * What follows from an index's change with the wavelength.
 *
 * @param dispersion in ps/(nm·km)
 * @param slope in ps/(nm²·km)
 */
public record Dispersion(double index, double groupIndex, double dispersion, double slope) {
  /** Turns a change of group index per micrometre into ps/(nm·km). */
  public static final double SCALE = 1e6 / Outputs.LIGHT_SPEED;

  /** By seven-point differences with a step, in micrometres as the wavelength is. */
  public static Dispersion of(DoubleUnaryOperator index, double wavelength, double step) {
    double centre = index.applyAsDouble(wavelength);
    double[] odd = new double[3];
    double[] even = new double[3];
    for (int i = 0; i < 3; i++) {
      double above = index.applyAsDouble(wavelength + (i + 1) * step) - centre;
      double below = index.applyAsDouble(wavelength - (i + 1) * step) - centre;
      odd[i] = above - below;
      even[i] = above + below;
    }
    double first = (45 * odd[0] - 9 * odd[1] + odd[2]) / (60 * step);
    double second = (270 * even[0] - 27 * even[1] + 2 * even[2]) / (180 * step * step);
    double third = (8 * odd[1] - 13 * odd[0] - odd[2]) / (8 * step * step * step);
    return new Dispersion(
        centre,
        centre - wavelength * first,
        -SCALE * wavelength * second,
        -SCALE * (second + wavelength * third) / 1000);
  }
}
