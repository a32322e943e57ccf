package org.optoboard.model.data;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** The nine dispersion formulas of the refractiveindex.info database, with λ in micrometres. */
final class Formulas {
  private Formulas() {}

  /**
   * The index that a formula gives.
   *
   * @throws IllegalArgumentException if there is no such formula, or a coefficient is missing
   */
  static Spectrum of(int formula, double from, double to, double... c) {
    checkCount(formula, c.length);
    DoubleUnaryOperator index =
        switch (formula) {
          case 1 -> l -> Math.sqrt(1 + c[0] + sum(c, 1, (a, b) -> a * l * l / (l * l - b * b)));
          case 2 -> l -> Math.sqrt(1 + c[0] + sum(c, 1, (a, b) -> a * l * l / (l * l - b)));
          case 3 -> l -> Math.sqrt(c[0] + powers(c, 1, l));
          case 4 -> l -> Math.sqrt(c[0] + pole(c, 1, l) + pole(c, 5, l) + powers(c, 9, l));
          case 5 -> l -> c[0] + powers(c, 1, l);
          case 6 -> l -> 1 + c[0] + sum(c, 1, (a, b) -> a / (b - 1 / (l * l)));
          case 7 -> l -> herzberger(Arrays.copyOf(c, 6), l * l);
          case 8 -> l -> lorentz(c[0] + c[1] * l * l / (l * l - c[2]) + c[3] * l * l);
          default ->
              l ->
                  Math.sqrt(
                      c[0]
                          + c[1] / (l * l - c[2])
                          + c[3] * (l - c[4]) / (Math.pow(l - c[4], 2) + c[5]));
        };
    return new Spectrum(index, from, to, 1e-5);
  }

  private static void checkCount(int formula, int count) {
    String takes =
        switch (formula) {
          case 1, 2, 3, 5, 6 -> count % 2 == 1 ? "" : "one and then pairs";
          case 4 ->
              count == 1 || count == 5 || (count >= 9 && count % 2 == 1)
                  ? ""
                  : "one, up to two groups of four and then pairs";
          case 7 -> count >= 3 && count <= 6 ? "" : "three to six";
          case 8 -> count == 4 ? "" : "four";
          case 9 -> count == 6 ? "" : "six";
          default ->
              throw new IllegalArgumentException(
                  "there is no formula " + formula + "; they run from 1 to 9");
        };
    if (!takes.isEmpty()) {
      throw new IllegalArgumentException(
          "a coefficient is missing or left over: formula "
              + formula
              + " takes "
              + takes
              + ", and there are "
              + count);
    }
  }

  private static double sum(double[] c, int first, DoubleBinaryOperator term) {
    double sum = 0;
    for (int i = first; i + 1 < c.length; i += 2) {
      sum += c[i] == 0 ? 0 : term.applyAsDouble(c[i], c[i + 1]);
    }
    return sum;
  }

  private static double powers(double[] c, int first, double wavelength) {
    return sum(c, first, (factor, exponent) -> factor * Math.pow(wavelength, exponent));
  }

  private static double pole(double[] c, int i, double l) {
    return i >= c.length || c[i] == 0
        ? 0
        : c[i] * Math.pow(l, c[i + 1]) / (l * l - Math.pow(c[i + 2], c[i + 3]));
  }

  private static double herzberger(double[] c, double square) {
    double pole = 1 / (square - 0.028);
    return c[0] + pole * (c[1] + pole * c[2]) + square * (c[3] + square * (c[4] + square * c[5]));
  }

  /** The index n for which (n² − 1) / (n² + 2) has a value. */
  private static double lorentz(double value) {
    return Math.sqrt((1 + 2 * value) / (1 - value));
  }
}
