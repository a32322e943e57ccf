package org.optoboard.model.units;

import org.jspecify.annotations.Nullable;

/** An immutable number with a unit. Two quantities are equal if they are spelt alike. */
public abstract sealed class Quantity permits Length, Angle, Attenuation, Loss {
  private final String text;
  private final Unit unit;
  private final double value;

  Quantity(Dimension dimension, String text) {
    this.text = text.replace('\u00a0', ' ').replace('\u202f', ' ').strip();
    int end = Numbers.end(this.text);
    unit = dimension.unit(this.text.substring(end).strip());
    value = Double.parseDouble(this.text.substring(0, end)) * unit.factor();
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("the number is too large");
    }
  }

  /** The value in the internal unit: mm, rad, dB/mm or dB. */
  public final double value() {
    return value;
  }

  /** The unit that it is written in. */
  public final Unit unit() {
    return unit;
  }

  /** The number alone, rounded for display, followed by the unit. */
  public final String rounded(int decimals) {
    return Numbers.format(value / unit.factor(), decimals) + " " + unit.symbol();
  }

  /** Spells an internal value in a unit, with the decimals needed to resolve {@code resolution}. */
  static String spell(double value, Unit unit, double resolution) {
    int decimals = (int) Math.ceil(Math.log10(unit.factor() / resolution) - 1e-9);
    return Numbers.format(value / unit.factor(), decimals) + " " + unit.symbol();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Quantity quantity && text.equals(quantity.text);
  }

  @Override
  public final int hashCode() {
    return text.hashCode();
  }

  /** The quantity as the user wrote it. */
  @Override
  public final String toString() {
    return text;
  }
}
