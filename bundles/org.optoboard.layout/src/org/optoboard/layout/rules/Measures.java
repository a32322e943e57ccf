package org.optoboard.layout.rules;

import java.math.BigDecimal;
import java.math.MathContext;
import org.optoboard.geometry.Piece;
import org.optoboard.geometry.Point;

/** Compares values with limits, and words them for findings. */
final class Measures {
  /** A value that misses its limit by less is on it: a picometre, or a nanoradian. */
  private static final double ROUNDING = 1e-9;

  private static final MathContext DIGITS = new MathContext(5);

  private Measures() {}

  static boolean below(double value, double limit) {
    return value < limit - ROUNDING;
  }

  static boolean above(double value, double limit) {
    return value > limit + ROUNDING;
  }

  static String length(double millimetres) {
    return millimetres < 1 ? brief(1000 * millimetres) + " µm" : brief(millimetres) + " mm";
  }

  static String angle(double radians) {
    return brief(Math.toDegrees(radians)) + "°";
  }

  static String loss(double decibels) {
    return brief(decibels) + " dB";
  }

  static Point middle(Piece piece) {
    return piece.pose(piece.shape().length() / 2).point();
  }

  private static String brief(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }
}
