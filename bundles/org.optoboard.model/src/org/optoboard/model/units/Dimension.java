package org.optoboard.model.units;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A kind of quantity, with the units that it may be written in. */
enum Dimension {
  LENGTH(
      "a length",
      new Unit("mm", 1),
      new Unit("nm", 1e-6),
      new Unit("um", 1e-3),
      new Unit("µm", 1e-3),
      new Unit("cm", 10),
      new Unit("m", 1000),
      new Unit("mil", 0.0254),
      new Unit("in", 25.4)),
  ANGLE(
      "an angle", new Unit("deg", Math.PI / 180), new Unit("°", Math.PI / 180), new Unit("rad", 1)),
  ATTENUATION(
      "an attenuation", new Unit("dB/cm", 0.1), new Unit("dB/m", 1e-3), new Unit("dB/km", 1e-6)),
  LOSS("a loss", new Unit("dB", 1));

  private final String noun;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  private final List<Unit> units;

  Dimension(String noun, Unit... units) {
    this.noun = noun;
    this.units = List.of(units);
  }

  /** The unit with this symbol; throws with an explanation if there is none. */
  Unit unit(String symbol) {
    Unit unit = find(symbol);
    if (unit == null) {
      throw new IllegalArgumentException(complaint(symbol) + "; " + noun + " takes " + symbols());
    }
    return unit;
  }

  private @Nullable Unit find(String symbol) {
    // Keyboards and word processors offer the Greek letter as often as the micro sign.
    String plain = symbol.replace('μ', 'µ');
    for (Unit unit : units) {
      if (unit.symbol().equals(plain)) {
        return unit;
      }
    }
    return null;
  }

  private String complaint(String symbol) {
    if (symbol.isEmpty()) {
      return "the unit is missing";
    }
    for (Dimension other : values()) {
      if (other.find(symbol) != null) {
        return "'" + symbol + "' is the unit of " + other.noun;
      }
    }
    boolean wrongCase = units.stream().anyMatch(unit -> unit.symbol().equalsIgnoreCase(symbol));
    return "unknown unit '" + symbol + "'" + (wrongCase ? " (letter case matters)" : "");
  }

  private String symbols() {
    return units.stream().map(Unit::symbol).collect(Collectors.joining(", "));
  }
}
