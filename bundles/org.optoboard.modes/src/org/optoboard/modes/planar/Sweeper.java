package org.optoboard.modes.planar;

/**
 * Carries a real field through layers, in lengths of 1/k₀. The field f and its weighted derivative
 * g are kept at unit size, and with f not negative; the zeros, the sign and the scale are counted
 * apart, so nothing overflows.
 */
final class Sweeper {
  double f = 1;
  double g;
  double logScale;
  long zeros;

  /** Starts with the field that decays into a half space. */
  Sweeper(double decayOverWeight) {
    g = decayOverWeight;
  }

  /** The sign that the field really has. */
  int sign() {
    return zeros % 2 == 0 ? 1 : -1;
  }

  /** The angle of (g, f), which grows by π with every zero. */
  double angle() {
    return zeros * Math.PI + Math.atan2(f, g);
  }

  /** Crosses a layer in which f″ = −square·f. */
  void cross(double square, double weight, double thickness) {
    double rate = Math.sqrt(Math.abs(square));
    double phase = rate * thickness;
    double slope = weight * g;
    double field;
    if (square > 0) {
      double halfTurns = Math.floor(phase / Math.PI);
      double rest = phase - halfTurns * Math.PI;
      zeros += (long) halfTurns;
      field = f * Math.cos(rest) + slope * Math.sin(rest) / rate;
      slope = slope * Math.cos(rest) - f * Math.sin(rest) * rate;
    } else if (phase < 1) {
      double reach = rate == 0 ? thickness : Math.sinh(phase) / rate;
      field = f * Math.cosh(phase) + slope * reach;
      slope = slope * Math.cosh(phase) - f * square * reach;
    } else {
      // Both results come from the same two amplitudes, or the decaying one would be lost.
      double growing = f + slope / rate;
      double decaying = (f - slope / rate) * Math.exp(-Math.min(2 * phase, 600));
      field = growing + decaying;
      slope = rate * (growing - decaying);
      logScale += phase - Math.log(2);
    }
    double size = Math.abs(field) + Math.abs(slope / weight);
    boolean crossed = field < 0 || (field == 0 && slope < 0);
    zeros += crossed ? 1 : 0;
    f = Math.abs(field) / size;
    g = (crossed ? -slope : slope) / weight / size;
    logScale += Math.log(size);
  }
}
