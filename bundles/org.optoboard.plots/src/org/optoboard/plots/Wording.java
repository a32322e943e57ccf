package org.optoboard.plots;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.LinkResult;
import org.optoboard.api.result.Figure;

/** Numbers, units and counts as people read them, the same in every locale. */
public final class Wording {
  /** Stands for a value that does not exist. */
  public static final String NO_VALUE = "–";

  private static final int DIGITS = 4;

  private Wording() {}

  /** A number to four significant digits, but with all digits before the point. */
  public static String number(double value) {
    return number(value, DIGITS);
  }

  private static String number(double value, int digits) {
    double size = Math.abs(value);
    if (size == 0) {
      return "0";
    }
    if (size < 1e-4 || size >= 1e12) {
      return String.format(Locale.ROOT, "%.2e", value);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded = exact.round(new MathContext(digits));
    int decimals = Math.max(0, digits - (rounded.precision() - rounded.scale()));
    return exact.setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** A cell of a table, on one line. */
  public static String cell(@Nullable Object value) {
    if (value == null) {
      return NO_VALUE;
    }
    if (value instanceof Precise precise) {
      return number(precise.doubleValue(), precise.digits());
    }
    return value instanceof Double real ? number(real) : oneLine(value.toString());
  }

  /** A figure's value with its unit. */
  public static String value(Figure figure) {
    return figure.value().isPresent()
        ? withUnit(cell(Tables.cell(figure)), figure.unit())
        : NO_VALUE;
  }

  /** A number followed by its unit, if it has one. */
  public static String withUnit(String number, String unit) {
    return unit.isEmpty() || unit.equals("°") ? number + unit : number + " " + unit;
  }

  /** The heading of a column or an axis. */
  public static String heading(String label, String unit) {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }

  /** A count with its noun, as in "1 link" and "2 links". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The name of a link. */
  public static String name(LinkResult link) {
    return oneLine(link.source().id() + " → " + link.detector().id());
  }

  /** A text without line breaks or anything else that could steer a terminal. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder(text);
    for (int i = 0; i < line.length(); i++) {
      if (Character.isISOControl(line.charAt(i))) {
        line.setCharAt(i, ' ');
      }
    }
    return line.toString();
  }
}
