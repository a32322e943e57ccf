package org.optoboard.model.data;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/**
 * A number that depends on the wavelength, which is in micrometres.
 *
 * @param from the shortest wavelength for which it holds
 * @param to the longest
 * @param window the share of the wavelength to either side over which its slope is taken
 */
record Spectrum(DoubleUnaryOperator function, double from, double to, double window) {
  static final Spectrum ZERO = new Spectrum(wavelength -> 0, 0, Double.POSITIVE_INFINITY, 0.02);

  /** Straight lines between points, and level beyond them. A wide window evens out rounding. */
  static Spectrum of(NavigableMap<Double, Double> points) {
    DoubleUnaryOperator interpolation =
        wavelength -> {
          Map.Entry<Double, Double> below =
              Objects.requireNonNullElse(points.floorEntry(wavelength), points.firstEntry());
          Map.Entry<Double, Double> above =
              Objects.requireNonNullElse(points.ceilingEntry(wavelength), points.lastEntry());
          double span = above.getKey() - below.getKey();
          return below.getValue()
              + (span == 0
                  ? 0
                  : (above.getValue() - below.getValue()) * (wavelength - below.getKey()) / span);
        };
    return new Spectrum(interpolation, points.firstKey(), points.lastKey(), 0.02);
  }

  double at(double wavelength) {
    return function.applyAsDouble(wavelength);
  }

  boolean covers(double wavelength) {
    return wavelength >= from * (1 - 1e-9) && wavelength <= to * (1 + 1e-9);
  }

  /** The derivative, from values inside the range if the wavelength is inside it. */
  double slope(double wavelength) {
    double below = Math.max(wavelength * (1 - window), covers(wavelength) ? from : 0);
    double above = Math.min(wavelength * (1 + window), covers(wavelength) ? to : Double.MAX_VALUE);
    return above > below ? (at(above) - at(below)) / (above - below) : 0;
  }
}
