package org.optoboard.signal;

import org.apache.commons.math3.special.Erf;

/**
 * A photodiode with Gaussian noise, which turns levels from 0 to 1 into currents in amperes.
 *
 * @param density of the amplifier's noise current, in A/√Hz
 * @param bandwidth of the noise, in Hz
 */
record Receiver(double dark, double swing, double density, double bandwidth) {
  private static final double ELECTRON = 1.602176634e-19;

  /** The probability that noise carries a level across a threshold above it, or below for −1. */
  double crossing(double level, double threshold, int direction) {
    double current = Math.max(0, dark + swing * level);
    double noise = Math.sqrt((density * density + 2 * ELECTRON * current) * bandwidth);
    double margin = direction * (threshold - level) * swing;
    return noise > 0 ? Erf.erfc(margin / noise / Math.sqrt(2)) / 2 : margin > 0 ? 0 : 1;
  }
}
