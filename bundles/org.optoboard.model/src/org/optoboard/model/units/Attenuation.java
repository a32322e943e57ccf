package org.optoboard.model.units;

/** A loss per length. */
public final class Attenuation extends Quantity {
  private Attenuation(String text) {
    super(Dimension.ATTENUATION, text);
  }

  /**
   * Reads text such as {@code 0.04 dB/cm}.
   *
   * @throws IllegalArgumentException with the cause in the user's terms
   */
  public static Attenuation valueOf(String text) {
    return new Attenuation(text);
  }

  /** The value in decibels per millimetre. */
  public double dbPerMm() {
    return value();
  }
}
