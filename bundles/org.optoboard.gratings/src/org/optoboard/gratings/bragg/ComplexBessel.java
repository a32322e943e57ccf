package org.optoboard.gratings.bragg;

import org.optoboard.waves.Complex;

/**
 * Bessel and Hankel functions of whole order and complex argument. They are built from arithmetic
 * that is real on the real axis, so a tiny imaginary part keeps digits of its own.
 */
final class ComplexBessel {
  private static final double EULER = 0.5772156649015329;

  private ComplexBessel() {}

  /** A function's value and its derivative. */
  record Pair(Complex value, Complex derivative) {}

  /** J, by Miller's downward recurrence; for |Im z| up to about 300. */
  static Pair j(int order, Complex z) {
    if (z.abs() < 1e-30) {
      return new Pair(Complex.of(order == 0 ? 1 : 0), Complex.of(order == 1 ? 0.5 : 0));
    }
    double largest = Math.max(order + 1, z.abs());
    int start = 4 * (int) ((largest + 16 + 12 * Math.cbrt(largest) + Math.abs(z.im())) / 4);
    // Off the real axis the terms of 1 = J₀ + 2·ΣJ₂ₖ cancel, and those of cos z do not.
    boolean offAxis = Math.abs(z.im()) > 1;
    Complex perOrder = z.inverse().times(2);
    Complex higher = Complex.ZERO;
    Complex current = Complex.of(1e-50);
    Complex sum = Complex.ZERO;
    Complex at = Complex.ZERO;
    Complex above = Complex.ZERO;
    for (int n = start; n >= 0; n--) {
      if (n == order) {
        at = current;
        above = higher;
      }
      if (n % 2 == 0) {
        sum = sum.plus(current.times(n == 0 ? 1 : offAxis && n % 4 == 2 ? -2 : 2));
      }
      Complex lower = perOrder.times(n).times(current).minus(higher);
      double scale = lower.norm() > 1e100 ? 1e-50 : 1;
      higher = current.times(scale);
      current = lower.times(scale);
      sum = sum.times(scale);
      at = at.times(scale);
      above = above.times(scale);
    }
    Complex total =
        offAxis ? z.timesI().exp().plus(z.timesI().negated().exp()).times(0.5) : Complex.ONE;
    Complex value = at.over(sum).times(total);
    return new Pair(
        value, value.times(perOrder).times(order / 2.0).minus(above.over(sum).times(total)));
  }

  /** H of the first kind, for −π/2 &lt; arg z ≤ π/2 and a little beyond. */
  static Pair hankel(int order, Complex z) {
    Complex w = z.timesI().negated();
    Complex[] k = scaledK(w);
    Complex value = k[0].times(w.negated().exp()).timesI().times(-2 / Math.PI);
    Complex ratio = k[1].over(k[0]).timesI().negated();
    for (int n = 1; n <= order; n++) {
      value = value.times(ratio);
      ratio = z.inverse().times(2 * n).minus(ratio.inverse());
    }
    return new Pair(value, value.times(z.inverse().times(order).minus(ratio)));
  }

  /** H′/H, which does not overflow. */
  static Complex hankelLogDerivative(int order, Complex z) {
    Complex[] k = scaledK(z.timesI().negated());
    Complex ratio = k[1].over(k[0]).timesI().negated();
    for (int n = 1; n <= order; n++) {
      ratio = z.inverse().times(2 * n).minus(ratio.inverse());
    }
    return z.inverse().times(order).minus(ratio);
  }

  /** exp(w)·K₀ and exp(w)·K₁. */
  private static Complex[] scaledK(Complex w) {
    return w.abs() < 2 ? series(w) : continuedFraction(w);
  }

  private static Complex[] series(Complex w) {
    Complex quarter = w.square().times(0.25);
    Complex log = w.times(0.5).log().plus(EULER);
    Complex term = Complex.ONE;
    Complex zero = Complex.ZERO;
    Complex one = Complex.ZERO;
    double harmonic = 0;
    for (int k = 0; k < 16; k++) {
      zero = zero.plus(term.times(log.negated().plus(harmonic)));
      one = one.plus(term.times(log.plus(-harmonic - 0.5 / (k + 1))).times(1.0 / (k + 1)));
      harmonic += 1.0 / (k + 1);
      term = term.times(quarter).times(1.0 / ((k + 1) * (k + 1)));
    }
    return new Complex[] {
      zero.times(w.exp()), w.inverse().plus(one.times(w).times(0.5)).times(w.exp())
    };
  }

  /** Temme's method: the minimal solution of a recurrence for Kummer's U, summed downwards. */
  private static Complex[] continuedFraction(Complex w) {
    Complex ratio = Complex.ZERO;
    Complex sum = Complex.ONE;
    for (int n = 12 + (int) (420 / (w.abs() + Math.min(0, w.re()) + 1e-3)); n > 0; n--) {
      ratio = w.plus(n).times(2).minus(ratio.times((n + 0.5) * (n + 0.5))).inverse();
      sum = sum.times(ratio).times((n - 0.5) * (n - 0.5) / n).plus(1);
    }
    Complex zero = w.inverse().times(Math.PI / 2).sqrt().over(sum);
    return new Complex[] {zero, zero.times(w.plus(0.5).minus(ratio.times(0.25))).over(w)};
  }
}
