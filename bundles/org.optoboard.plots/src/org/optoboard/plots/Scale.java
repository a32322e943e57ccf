package org.optoboard.plots;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.LongStream;

/** The range of an axis, with ticks at round numbers. A logarithmic one holds exponents of ten. */
record Scale(double from, double to, double step, boolean logarithmic) {
  /** Ranges narrower than this share of their values are rounding noise. */
  private static final double FLAT = 1e-9;

  /** Exactly this range, with at most about so many ticks, but with the two that show a scale. */
  static Scale of(double from, double to, double ticks) {
    double size = Math.max(Math.abs(from), Math.abs(to));
    if (!(to - from > FLAT * size) || size < 1e-300) {
      double margin = size < 1e-300 ? 1 : size / 10;
      return of(from - margin, to + margin, ticks);
    }
    Scale scale = new Scale(from, to, roundAbove((to - from) / Math.max(2, ticks)), false);
    return scale.ticks().length >= 2
        ? scale
        : new Scale(from, to, roundAbove(scale.step / 3), false);
  }

  /** The next number that starts with 1, 2 or 5. */
  private static double roundAbove(double rough) {
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    double digit = rough / decade;
    return decade * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
  }

  /** The next round step, or every other tick where only that leaves two. */
  Scale coarser() {
    Scale round = new Scale(from, to, roundAbove(1.5 * step), logarithmic);
    Scale thinned = new Scale(from, to, 2 * step, logarithmic);
    return round.ticks().length < 2 && thinned.ticks().length >= 2 ? thinned : round;
  }

  /** The same range for a spacing; over two decades or more, log ticks fall on whole ones. */
  Scale spaced(Spacing spacing) {
    boolean log = spacing == Spacing.LOGARITHMIC;
    return new Scale(from, to, log && to - from >= 2 ? Math.max(1, step) : step, log);
  }

  /** This range, widened to end on ticks. */
  Scale rounded() {
    return new Scale(
        step * Math.floor(from / step + 1e-6),
        step * Math.ceil(to / step - 1e-6),
        step,
        logarithmic);
  }

  double[] ticks() {
    long first = (long) Math.ceil(from / step - 1e-6);
    long last = (long) Math.floor(to / step + 1e-6);
    return LongStream.rangeClosed(first, last).mapToDouble(i -> i * step).toArray();
  }

  String label(double tick) {
    if (logarithmic) {
      int digits = (int) Math.max(3, Math.min(12, 1 - Math.log10(step)));
      BigDecimal power =
          BigDecimal.valueOf(Math.pow(10, Math.max(-300, Math.min(300, tick))))
              .round(new MathContext(digits))
              .stripTrailingZeros();
      return Math.abs(tick) <= 4 ? power.toPlainString() : exponential(power);
    }
    int decimals = (int) -Math.floor(Math.log10(step) + 1e-6);
    BigDecimal value = BigDecimal.valueOf(tick).setScale(decimals, RoundingMode.HALF_UP);
    if (Math.abs(decimals) > 5) {
      return exponential(value.stripTrailingZeros());
    }
    return value.toPlainString();
  }

  private static String exponential(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    boolean plain = value.signum() == 0 || Math.abs(exponent) < 3;
    return plain
        ? value.toPlainString()
        : value.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  double share(double value) {
    return (value - from) / (to - from);
  }

  double value(double share) {
    return from + share * (to - from);
  }

  /** A value with the digits that a pixel of this axis resolves. */
  String reading(double value) {
    return new Scale(from, to, step / 100, logarithmic).label(value);
  }
}
