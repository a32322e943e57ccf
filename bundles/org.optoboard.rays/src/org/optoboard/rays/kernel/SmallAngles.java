package org.optoboard.rays.kernel;

/**
 * Rational forms of atan and tan for the small angles of guided rays. They take a few
 * multiplications, vectorise, and give the same bits on every machine.
 */
public final class SmallAngles {
  /** Up to this argument both forms are within 2e-14. */
  static final double LIMIT = 0.5;

  // The 11th convergent of Gauss's continued fraction for atan(x)/x, in powers of x².
  static final double ATAN_0 = 305540235;
  static final double ATAN_P1 = 698377680;
  static final double ATAN_P2 = 552473922;
  static final double ATAN_P3 = 175855680;
  static final double ATAN_P4 = 19225635;
  static final double ATAN_P5 = 327680;
  static final double ATAN_Q1 = 800224425;
  static final double ATAN_Q2 = 758107350;
  static final double ATAN_Q3 = 312161850;
  static final double ATAN_Q4 = 52026975;
  static final double ATAN_Q5 = 2401245;

  // The 7th convergent of Lambert's continued fraction for tan(x)/x, in powers of x².
  static final double TAN_0 = 135135;
  static final double TAN_P1 = -17325;
  static final double TAN_P2 = 378;
  static final double TAN_P3 = -1;
  static final double TAN_Q1 = -62370;
  static final double TAN_Q2 = 3150;
  static final double TAN_Q3 = -28;

  private SmallAngles() {}

  /** The arc tangent, of any argument. */
  public static double atan(double x) {
    if (Math.abs(x) > LIMIT) {
      return Math.atan(x);
    }
    double y = x * x;
    double p = ((((y * ATAN_P5 + ATAN_P4) * y + ATAN_P3) * y + ATAN_P2) * y + ATAN_P1) * y + ATAN_0;
    double q = ((((y * ATAN_Q5 + ATAN_Q4) * y + ATAN_Q3) * y + ATAN_Q2) * y + ATAN_Q1) * y + ATAN_0;
    return x * p / q;
  }

  /** The tangent, of any argument. */
  public static double tan(double x) {
    if (Math.abs(x) > LIMIT) {
      return Math.tan(x);
    }
    double y = x * x;
    double p = ((y * TAN_P3 + TAN_P2) * y + TAN_P1) * y + TAN_0;
    double q = ((y * TAN_Q3 + TAN_Q2) * y + TAN_Q1) * y + TAN_0;
    return x * p / q;
  }
}
