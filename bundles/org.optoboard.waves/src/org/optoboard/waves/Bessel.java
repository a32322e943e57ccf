package org.optoboard.waves;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Bessel functions of whole order and real argument, in the forms that guided modes need. */
public final class Bessel {
  static final double EULER = 0.5772156649015329;

  private Bessel() {}

  /** J at three orders in a row. */
  public record Triple(double below, double at, double above) {}

  /** J of an order and its two neighbours, by Miller's downward recurrence. */
  public static Triple j(int order, double x) {
    if (x < 1e-30) {
      return new Triple(order == 1 ? 1 : 0, order == 0 ? 1 : 0, 0);
    }
    double largest = Math.max(order + 1, x);
    int start = 2 * (int) ((largest + 12 + 12 * Math.cbrt(largest)) / 2);
    double perOrder = 2 / x;
    double higher = 0;
    double current = 1e-100;
    double sum = 0;
    double[] wanted = new double[3];
    for (int n = start; n >= 0; n--) {
      if (Math.abs(n - order) <= 1) {
        wanted[n - order + 1] = current;
      }
      sum += n % 2 != 0 ? 0 : n == 0 ? current : 2 * current;
      double lower = n * perOrder * current - higher;
      higher = current;
      current = lower;
      if (Math.abs(current) > 1e100) {
        current *= 1e-100;
        higher *= 1e-100;
        sum *= 1e-100;
        Arrays.setAll(wanted, i -> wanted[i] * 1e-100);
      }
    }
    return new Triple(
        (order == 0 ? -wanted[2] : wanted[0]) / sum, wanted[1] / sum, wanted[2] / sum);
  }

  /** The positive zeros of J below a limit, and the first one beyond it. */
  public static double[] zeros(int order, double limit) {
    DoubleStream.Builder zeros = DoubleStream.builder();
    double from = order + 0.5;
    boolean positive = true;
    for (double last = 0; last <= limit; from += 3) {
      if (j(order, from + 3).at() > 0 != positive) {
        last = Roots.between(from, from + 3, x -> j(order, x).at());
        zeros.add(last);
        positive = !positive;
      }
    }
    return zeros.build().toArray();
  }

  /** K of the order below over K of an order. It never overflows, as K itself does. */
  public static double kRatio(int order, double x) {
    double[] k = scaledK(x);
    double ratio = order == 0 ? k[1] / k[0] : k[0] / k[1];
    for (int n = 1; n < order; n++) {
      ratio = 1 / (ratio + 2 * n / x);
    }
    return ratio;
  }

  /** The logarithm of K. */
  public static double logK(int order, double x) {
    double[] k = scaledK(x);
    double log = Math.log(k[0]) - x;
    double growth = k[1] / k[0];
    for (int n = 1; n <= Math.abs(order); n++) {
      log += Math.log(growth);
      growth = 1 / growth + 2 * n / x;
    }
    return log;
  }

  /**
   * exp(x)·K₀ and exp(x)·K₁, from ∫ exp(−x·cosh t)·cosh nt dt, which the trapezoid rule gets
   * exactly.
   */
  private static double[] scaledK(double x) {
    if (x < 1e-9) {
      return new double[] {(Math.log(2 / x) - EULER) * (1 + x), 1 / x + 1};
    }
    double step = Math.min(0.22, 0.6 / Math.sqrt(x));
    double zero = 0.5;
    double one = 0.5;
    double term = 1;
    for (int i = 1; term > 1e-18; i++) {
      double half = Math.sinh(i * step / 2);
      double rise = 2 * half * half;
      term = Math.exp(-x * rise);
      zero += term;
      one += term * (1 + rise);
    }
    return new double[] {zero * step, one * step};
  }
}
