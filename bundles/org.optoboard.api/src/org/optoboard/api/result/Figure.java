package org.optoboard.api.result;

import java.util.OptionalDouble;

/**
 * One number.
 *
 * @param key ends in the unit by custom, as in {@code lossDb}
 * @param unit empty for a plain number
 * @param value finite, or empty where it does not exist
 */
public record Figure(String key, String label, String unit, OptionalDouble value) {
  public Figure {
    if (value.isPresent() && !Double.isFinite(value.getAsDouble())) {
      throw new IllegalArgumentException("figure " + key + " is " + value.getAsDouble());
    }
  }
}
