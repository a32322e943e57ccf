package org.optoboard.gratings.bragg;

import org.optoboard.waves.Complex;
import org.optoboard.waves.Matrix2;

/**
 * Carries any solution R of Bessel's equation over a short step: R = even·R₀ + odd·R₀′, and the
 * same for R′. It is a Taylor series in κ², so it is real for a real κ² and needs no branch of κ.
 */
record RadialStep(Complex even, Complex odd, Complex evenSlope, Complex oddSlope) {
  /** The longest step at a radius for which the series is short and does not cancel. */
  static double longest(int order, Complex square, double radius) {
    return Math.min(0.25 * radius, 2 / (Math.sqrt(square.abs()) + order / radius));
  }

  static RadialStep of(int order, Complex square, double radius, double step) {
    Complex[] even = series(order, square, radius, step, 1, 0);
    Complex[] odd = series(order, square, radius, step, 0, step);
    return new RadialStep(even[0], odd[0], even[1], odd[1]);
  }

  /**
   * The values after the step, for two solutions whose derivatives are a matrix times their values.
   */
  Matrix2 values(Matrix2 slopes) {
    return Matrix2.diagonal(even, even).plus(slopes.times(odd));
  }

  Matrix2 slopes(Matrix2 slopes) {
    return Matrix2.diagonal(evenSlope, evenSlope).plus(slopes.times(oddSlope));
  }

  private static Complex[] series(
      int order, Complex square, double radius, double step, double first, double second) {
    double ratio = step / radius;
    Complex phase = square.times(step * step);
    Complex twoBack = Complex.ZERO;
    Complex oneBack = Complex.ZERO;
    Complex term = Complex.of(first);
    Complex next = Complex.of(second);
    Complex value = term.plus(next);
    Complex slope = next;
    double negligible = 1e-36 * (first * first + second * second);
    for (int n = 0; n < 4 || term.norm() + next.norm() > negligible; n++) {
      Complex wave =
          phase.times(term.plus(oneBack.times(2 * ratio)).plus(twoBack.times(ratio * ratio)));
      Complex bend =
          next.times(ratio * (n + 1) * (2 * n + 1))
              .plus(term.times(ratio * ratio * (n * n - order * order)));
      Complex after = wave.plus(bend).times(-1.0 / ((n + 1) * (n + 2)));
      value = value.plus(after);
      slope = slope.plus(after.times(n + 2));
      twoBack = oneBack;
      oneBack = term;
      term = next;
      next = after;
    }
    return new Complex[] {value, slope.times(1 / step)};
  }
}
