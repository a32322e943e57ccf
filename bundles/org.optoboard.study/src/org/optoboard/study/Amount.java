package org.optoboard.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;

/** A number with the unit that the user gave it; the unit is empty for a plain number. */
record Amount(double value, String unit) {
  private static final Pattern UNIT = Pattern.compile("[-+]?[\\d.]+(?:[eE][-+]?\\d+)?\\s*([^,]*)");

  static Amount parse(String name, String text) throws InputException {
    Matcher matcher = UNIT.matcher(text.strip());
    String unit = matcher.matches() ? matcher.group(1) : "";
    return new Amount(valueIn(unit, name, text), unit);
  }

  /** The value of a text in some unit. */
  static double valueIn(String unit, String name, String text) throws InputException {
    return Parameter.number(name, unit, 0, -1e300, 1e300, "").parse(text);
  }

  /** As a user would write it, to 12 digits. */
  String text() {
    String number = new BigDecimal(value, new MathContext(12)).stripTrailingZeros().toPlainString();
    return unit.isEmpty() ? number : number + " " + unit;
  }

  /** The unit as it is printed. */
  String symbol() {
    return Map.of("um", "µm", "deg", "°").getOrDefault(unit, unit);
  }
}
