package org.optoboard.plots;

import org.jspecify.annotations.Nullable;

/** A number whose later digits matter, as those of an effective index or a wavelength do. */
final class Precise extends Number {
  private static final long serialVersionUID = 1L;
  private static final int INDEX_DIGITS = 8;
  private static final int NANOMETRE_DIGITS = 7;

  private final double value;
  private final int digits;

  private Precise(double value, int digits) {
    this.value = value;
    this.digits = digits;
  }

  /** The cell as it is, unless its key and unit ask for more than the usual digits. */
  static @Nullable Object of(@Nullable Object cell, String key, String unit) {
    if (cell instanceof Double value && Math.abs(value) >= 0.1) {
      if (unit.isEmpty() && key.matches("nEff.*|.*[iI]ndex")) {
        return new Precise(value, INDEX_DIGITS);
      }
      if (unit.equals("nm")) {
        return new Precise(value, NANOMETRE_DIGITS);
      }
    }
    return cell;
  }

  int digits() {
    return digits;
  }

  @Override
  public double doubleValue() {
    return value;
  }

  @Override
  public float floatValue() {
    return (float) value;
  }

  @Override
  public long longValue() {
    return (long) value;
  }

  @Override
  public int intValue() {
    return (int) value;
  }

  @Override
  public String toString() {
    return Double.toString(value);
  }
}
