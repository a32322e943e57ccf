package org.optoboard.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes the numbers of parameters. */
final class Units {
  private static final Pattern NUMBER =
      Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,3})?)\\s*(.*)");

  /** Units of one kind, each with its size. */
  private static final List<Map<String, Double>> KINDS =
      List.of(
          Map.of(
              "nm", 1e-6, "um", 1e-3, "µm", 1e-3, "mm", 1.0, "cm", 10.0, "m", 1e3, "km", 1e6, "mil",
              0.0254, "in", 25.4),
          Map.of("deg", 1.0, "°", 1.0, "rad", 180 / Math.PI),
          Map.of("fs", 1e-3, "ps", 1.0, "ns", 1e3),
          Map.of("MHz", 1e-3, "GHz", 1.0, "THz", 1e3),
          Map.of("Mb/s", 1e-3, "Gb/s", 1.0),
          Map.of("dB/cm", 100.0, "dB/m", 1.0, "dB/km", 1e-3));

  private Units() {}

  /** The value of a text in a unit. A bare number is taken to be in that unit. */
  static double parse(String text, String unit) {
    Matcher matcher = NUMBER.matcher(text.replace('μ', 'µ'));
    if (!matcher.matches()) {
      throw new IllegalArgumentException("it is not a number");
    }
    double value = Double.parseDouble(matcher.group(1));
    String given = matcher.group(2);
    if (given.isEmpty() || given.equals(unit)) {
      return value;
    }
    if (given.startsWith(",")) {
      throw new IllegalArgumentException("write a decimal point, not a comma");
    }
    for (Map<String, Double> kind : KINDS) {
      Double from = kind.get(given);
      Double to = kind.get(unit);
      if (from != null && to != null) {
        return BigDecimal.valueOf(from).multiply(new BigDecimal(matcher.group(1))).doubleValue()
            / to;
      }
    }
    throw new IllegalArgumentException(
        unit.isEmpty() ? "it takes no unit" : "\"" + given + "\" cannot be converted to " + unit);
  }

  static String format(double value, String unit) {
    double size = Math.abs(value);
    String number =
        size == 0 || (size >= 1e-6 && size < 1e9)
            ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
            : Double.toString(value).replace(".0E", "E").replace('E', 'e');
    return unit.isEmpty() ? number : number + " " + unit;
  }
}
