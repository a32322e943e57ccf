package org.optoboard.geometry;

/** One ray where it crosses a plane across the axis, seen in the direction of travel. */
public final class Ray {
  /** The position to the left of the axis, in millimetres. */
  public double left;

  /** The position above the axis, in millimetres. */
  public double up;

  /** The unit direction's component to the left. */
  public double towardsLeft;

  /** The unit direction's component upwards. */
  public double towardsUp;

  /** The time since emission, in picoseconds. */
  public double delay;

  /** The share of the source's power. */
  public double power;

  /** Whether all values are finite and the ray still heads forwards. */
  public boolean isPhysical() {
    return Double.isFinite(left + up + delay + power)
        && power >= 0
        && towardsLeft * towardsLeft + towardsUp * towardsUp < 1;
  }
}
