package org.optoboard.model.units;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes decimal numbers, the same in every locale. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
  private static final int LONGEST = 100;

  private Numbers() {}

  /**
   * Reads a finite number.
   *
   * @throws IllegalArgumentException with the cause in the user's terms
   */
  public static double parse(String text) {
    String number = text.strip();
    int end = end(number);
    if (end < number.length()) {
      throw new IllegalArgumentException(
          "a plain number is expected, without '" + number.substring(end).strip() + "'");
    }
    double value = Double.parseDouble(number);
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("the number is too large");
    }
    return value;
  }

  /** The shortest decimal that reads back as the value, without an exponent. */
  public static String format(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** The value rounded to a number of decimals, without trailing zeros. */
  public static String format(double value, int decimals) {
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Where the number that starts the text ends. */
  static int end(String text) {
    if (text.length() > LONGEST) {
      throw new IllegalArgumentException("a value has at most " + LONGEST + " characters");
    }
    Matcher matcher = DECIMAL.matcher(text);
    if (!matcher.lookingAt()) {
      throw new IllegalArgumentException(
          text.isEmpty() ? "the value is empty" : "it is not a finite number");
    }
    if (text.startsWith(",", matcher.end())) {
      throw new IllegalArgumentException("write a decimal point, not a comma");
    }
    return matcher.end();
  }
}
