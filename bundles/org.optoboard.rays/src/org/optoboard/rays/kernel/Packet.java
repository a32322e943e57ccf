package org.optoboard.rays.kernel;

import java.util.Arrays;
import org.optoboard.api.RayBlock;

/**
 * Rays on the face of a cell, each as its projection onto the layer and its height. A lost ray
 * stays in its place with no power until the packet is compacted.
 */
public final class Packet {
  /** A multiple of every vector length, and small enough for the first-level cache. */
  public static final int CAPACITY = 384;

  /** The position to the left of the centre line. */
  public final double[] offset = new double[CAPACITY];

  /** The tangent of the projection's angle to the left of the centre line. */
  public final double[] slope = new double[CAPACITY];

  /** The length of the unit direction's projection. */
  public final double[] planar = new double[CAPACITY];

  /** The position above the core's centre. */
  public final double[] up = new double[CAPACITY];

  /** The unit direction's component upwards. */
  public final double[] rise = new double[CAPACITY];

  /** The length of the projection in the last cell; after the slab, the true path. */
  public final double[] run = new double[CAPACITY];

  public final double[] delay = new double[CAPACITY];
  public final double[] power = new double[CAPACITY];

  /** The state of each ray's scatterer; empty on a board with smooth walls. */
  public final long[] draw;

  public final double[] budget;

  public int count;

  /** Makes an empty packet, with room for the state of rough walls if that is needed. */
  public Packet(boolean rough) {
    draw = new long[rough ? CAPACITY : 0];
    budget = new double[rough ? CAPACITY : 0];
    Arrays.fill(planar, 1);
  }

  /** Takes the rays of a block; the state of their scatterers stays. */
  public void load(RayBlock rays) {
    count = rays.count;
    System.arraycopy(rays.left, 0, offset, 0, count);
    System.arraycopy(rays.up, 0, up, 0, count);
    System.arraycopy(rays.towardsUp, 0, rise, 0, count);
    System.arraycopy(rays.delay, 0, delay, 0, count);
    System.arraycopy(rays.power, 0, power, 0, count);
    double[] left = rays.towardsLeft;
    for (int i = 0; i < count; i++) {
      planar[i] = Math.sqrt(1 - rise[i] * rise[i]);
    }
    for (int i = 0; i < count; i++) {
      slope[i] = left[i] / Math.sqrt(1 - rise[i] * rise[i] - left[i] * left[i]);
    }
  }

  /** Writes the rays into a block, in their order. */
  public void store(RayBlock rays) {
    rays.count = count;
    System.arraycopy(offset, 0, rays.left, 0, count);
    System.arraycopy(up, 0, rays.up, 0, count);
    System.arraycopy(rise, 0, rays.towardsUp, 0, count);
    System.arraycopy(delay, 0, rays.delay, 0, count);
    System.arraycopy(power, 0, rays.power, 0, count);
    double[] left = rays.towardsLeft;
    for (int i = 0; i < count; i++) {
      left[i] = planar[i] * slope[i] / Math.sqrt(1 + slope[i] * slope[i]);
    }
  }

  /**
   * Gives the places beyond the count no power, up to a whole number of chains, and returns that.
   */
  int padded() {
    int end = (count + Kernel.CHAINS - 1) / Kernel.CHAINS * Kernel.CHAINS;
    Arrays.fill(power, count, end, 0);
    return end;
  }

  /** Moves one ray to the end of another packet. */
  public void move(int ray, Packet to) {
    copy(ray, to, to.count++);
    power[ray] = 0;
  }

  /** Removes the lost rays, by filling their places from the end. */
  public void compact() {
    for (int i = count - 1; i >= 0; i--) {
      if (power[i] == 0) {
        copy(--count, this, i);
      }
    }
  }

  /** Whether a ray that has power is steeper than a slope. Lost ones that are, are made level. */
  boolean holdsSteeperThan(double limit) {
    for (int i = 0; i < count; i++) {
      if (!(Math.abs(slope[i]) <= limit)) {
        if (power[i] > 0) {
          return true;
        }
        slope[i] = 0;
      }
    }
    return false;
  }

  private void copy(int ray, Packet to, int place) {
    to.offset[place] = offset[ray];
    to.slope[place] = slope[ray];
    to.planar[place] = planar[ray];
    to.up[place] = up[ray];
    to.rise[place] = rise[ray];
    to.delay[place] = delay[ray];
    to.power[place] = power[ray];
    if (draw.length > 0) {
      to.draw[place] = draw[ray];
      to.budget[place] = budget[ray];
    }
  }
}
