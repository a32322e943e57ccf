package org.optoboard.signal;

/** Power ratios in decibels. */
final class Decibels {
  private Decibels() {}

  /** The loss of a share of the power; exactly zero for a share that is 1 but for rounding. */
  static double loss(double share) {
    return share > 1 - 1e-12 ? 0 : -10 * Math.log10(share);
  }
}
