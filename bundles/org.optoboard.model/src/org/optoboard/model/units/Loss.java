package org.optoboard.model.units;

/** A loss of power. */
public final class Loss extends Quantity {
  private Loss(String text) {
    super(Dimension.LOSS, text);
  }

  /**
   * Reads text such as {@code 0.5 dB}.
   *
   * @throws IllegalArgumentException with the cause in the user's terms
   */
  public static Loss valueOf(String text) {
    return new Loss(text);
  }

  /** The value in decibels. */
  public double db() {
    return value();
  }
}
