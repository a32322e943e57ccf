package org.optoboard.rays.walls;

/** The modulus of the Airy functions (Abramowitz and Stegun, section 10.4). */
final class Airy {
  private static final double AI_AT_ZERO = 0.3550280538878172;
  private static final double AI_DESCENT_AT_ZERO = 0.2588194037928068;

  /** Below this the series cancels, and the asymptotic form is good to 1e-7. */
  private static final double OSCILLATING = -8;

  private Airy() {}

  /** Ai(x)² + Bi(x)², which is 4·|Ai(x·exp(2πi/3))|². */
  static double modulusSquared(double x) {
    double cube = x * x * x;
    if (x < OSCILLATING) {
      return (1 + 5 / (32 * cube) + 1155 / (2048 * cube * cube)) / (Math.PI * Math.sqrt(-x));
    }
    double evenTerm = AI_AT_ZERO;
    double oddTerm = AI_DESCENT_AT_ZERO * x;
    double even = evenTerm;
    double odd = oddTerm;
    for (int k = 3; Math.abs(evenTerm) > 1e-14 * (Math.abs(even) + Math.abs(odd)); k += 3) {
      evenTerm *= cube / (k * (k - 1));
      oddTerm *= cube / (k * (k + 1));
      even += evenTerm;
      odd += oddTerm;
    }
    return (even - odd) * (even - odd) + 3 * (even + odd) * (even + odd);
  }
}
