package org.optoboard.geometry;

/** A measured loss per crossing: lossDb × (angle in degrees)^exponent. */
public record CrossingLaw(double lossDb, double exponent) {
  /** The share of the power that passes one crossing at an angle in radians. */
  public double transmission(double angle) {
    return Math.pow(10, -lossDb * Math.pow(Math.toDegrees(angle), exponent) / 10);
  }
}
