package org.optoboard.api;

/**
 * Rays that cross one face, seen in the direction of travel. Only the first {@link #count} entries
 * of each array are in use.
 */
public final class RayBlock {
  /** The position to the left of the face's centre. */
  public final double[] left;

  /** The position above the face's centre. */
  public final double[] up;

  /** The unit direction's component to the left. */
  public final double[] towardsLeft;

  /** The unit direction's component upwards. */
  public final double[] towardsUp;

  /** The time since emission, in picoseconds. */
  public final double[] delay;

  /** The share of the source's power. It is above zero in every ray that is detected. */
  public final double[] power;

  /** The number of rays. */
  public int count;

  /** Makes an empty block with room for so many rays. */
  public RayBlock(int capacity) {
    left = new double[capacity];
    up = new double[capacity];
    towardsLeft = new double[capacity];
    towardsUp = new double[capacity];
    delay = new double[capacity];
    power = new double[capacity];
  }

  /** The power of all rays together. */
  public double totalPower() {
    double even = 0;
    double odd = 0;
    for (int i = 1; i < count; i += 2) {
      even += power[i - 1];
      odd += power[i];
    }
    return even + odd + (count % 2 == 1 ? power[count - 1] : 0);
  }
}
