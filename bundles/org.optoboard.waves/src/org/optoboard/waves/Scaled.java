package org.optoboard.waves;

/** A complex number that may be too large or too small for doubles: value·exp(logScale). */
public record Scaled(Complex value, double logScale) {
  /** This number over another. */
  public Complex over(Scaled other) {
    double size = other.value.abs();
    return value
        .times(Math.exp(logScale - other.logScale) / size)
        .over(other.value.times(1 / size));
  }

  /** The logarithm of the magnitude. */
  public double logAbs() {
    return Math.log(value.abs()) + logScale;
  }
}
