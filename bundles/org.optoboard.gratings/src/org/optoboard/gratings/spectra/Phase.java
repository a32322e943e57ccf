package org.optoboard.gratings.spectra;

import java.util.List;
import java.util.function.Function;
import org.optoboard.waves.Complex;
import org.optoboard.waves.Outputs;

/**
 * What follows from the change of an amplitude's phase with the wavelength. Both are NaN where the
 * amplitude vanishes.
 *
 * @param delay in picoseconds
 * @param dispersion in ps/nm
 */
record Phase(double delay, double dispersion) {
  /** The relative step of the frequency: 0.03 pm, far below the narrowest line of a grating. */
  static final double STEP = 2e-8;

  /** The three wavelengths at which the amplitude is needed, by rising frequency. */
  static double[] around(double wavelength) {
    return new double[] {wavelength / (1 - STEP), wavelength, wavelength / (1 + STEP)};
  }

  static <T> Phase of(List<T> around, Function<T, Complex> amplitude, double wavelength) {
    Complex middle = amplitude.apply(around.get(1));
    Complex below = amplitude.apply(around.get(0)).over(middle);
    Complex above = amplitude.apply(around.get(2)).over(middle);
    if (!(below.plus(-1).abs() + above.plus(-1).abs() < 1)) {
      return new Phase(Double.NaN, Double.NaN);
    }
    double step = STEP * 2 * Math.PI * Outputs.LIGHT_SPEED / wavelength;
    return new Phase(
        (above.arg() - below.arg()) / (2 * step),
        -(above.arg() + below.arg()) / (step * STEP * 1000 * wavelength));
  }
}
