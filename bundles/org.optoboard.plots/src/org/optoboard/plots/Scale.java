package org.optoboard.plots;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.LongStream;

/** The range of an axis, with ticks at round numbers. */
record Scale(double from, double to, double step) {
  /** Ranges narrower than this share of their values are rounding noise. */
  private static final double FLAT = 1e-9;

  /** Exactly this range, with at most about so many ticks. */
  static Scale of(double from, double to, double ticks) {
    double size = Math.max(Math.abs(from), Math.abs(to));
    if (!(to - from > FLAT * size) || size < 1e-300) {
      double margin = size < 1e-300 ? 1 : size / 10;
      return of(from - margin, to + margin, ticks);
    }
    return new Scale(from, to, roundAbove((to - from) / Math.max(2, ticks)));
  }

  /** The next number that starts with 1, 2 or 5. */
  private static double roundAbove(double rough) {
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    double digit = rough / decade;
    return decade * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
  }

  Scale coarser() {
    return new Scale(from, to, roundAbove(1.5 * step));
  }

  /** This range, widened to end on ticks. */
  Scale rounded() {
    return new Scale(
        step * Math.floor(from / step + 1e-6), step * Math.ceil(to / step - 1e-6), step);
  }

  double[] ticks() {
    long first = (long) Math.ceil(from / step - 1e-6);
    long last = (long) Math.floor(to / step + 1e-6);
    return LongStream.rangeClosed(first, last).mapToDouble(i -> i * step).toArray();
  }

  String label(double tick) {
    int decimals = (int) -Math.floor(Math.log10(step) + 1e-6);
    BigDecimal value = BigDecimal.valueOf(tick).setScale(decimals, RoundingMode.HALF_UP);
    if (Math.abs(decimals) > 5) {
      return value.stripTrailingZeros().toString().replace("E+", "e").replace('E', 'e');
    }
    return value.toPlainString();
  }

  double share(double value) {
    return (value - from) / (to - from);
  }

  double value(double share) {
    return from + share * (to - from);
  }

  /** A value with the digits that a pixel of this axis resolves. */
  String reading(double value) {
    return new Scale(from, to, step / 100).label(value);
  }
}
