package org.optoboard.rays.walls;

import org.optoboard.geometry.Walls;

/** Fresnel's formulas for light in the core that meets the cladding. */
public final class Fresnel {
  private Fresnel() {}

  /** Picks the value for a polarisation, or the mean of both. */
  public static double mix(Walls.Polarisation polarisation, double s, double p) {
    return switch (polarisation) {
      case S -> s;
      case P -> p;
      case MEAN -> (s + p) / 2;
    };
  }

  /**
   * The reflected share of the power.
   *
   * @param real the real part of the cladding's permittivity over the core's
   * @param imaginary its imaginary part
   */
  static double reflectance(
      double sine, double real, double imaginary, Walls.Polarisation polarisation) {
    double square = real - 1 + sine * sine;
    double larger =
        Math.sqrt((Math.sqrt(square * square + imaginary * imaginary) + Math.abs(square)) / 2);
    double smaller = larger == 0 ? 0 : imaginary / (2 * larger);
    double normal = square >= 0 ? larger : smaller;
    double decay = square >= 0 ? smaller : larger;
    return mix(
        polarisation,
        ratio(sine, 0, normal, decay),
        ratio(real * sine, imaginary * sine, normal, decay));
  }

  /** |(a − b)/(a + b)|², written so that a tiny loss keeps its digits. */
  private static double ratio(double realA, double imaginaryA, double realB, double imaginaryB) {
    double real = realA + realB;
    double imaginary = imaginaryA + imaginaryB;
    return 1
        - 4 * (realA * realB + imaginaryA * imaginaryB) / (real * real + imaginary * imaginary);
  }
}
