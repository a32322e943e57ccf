package org.optoboard.plots;

import org.optoboard.api.result.Axis;

/**
 * How an axis spreads its values. What a spacing cannot show, such as zero on a log axis, is left
 * out.
 */
public enum Spacing {
  LINEAR,
  LOGARITHMIC,
  /** Ten times the logarithm, on a linear axis. */
  DECIBEL;

  /** The position on the axis; not finite if the value has none. */
  double position(double value) {
    return switch (this) {
      case LINEAR -> value;
      case LOGARITHMIC -> Math.log10(value);
      case DECIBEL -> 10 * Math.log10(value);
    };
  }

  Axis label(Axis axis) {
    String unit = axis.unit().isEmpty() ? "dB" : "dB of " + axis.unit();
    return this == DECIBEL ? new Axis(axis.label(), unit) : axis;
  }
}
