package org.optoboard.rays.coupling;

import org.optoboard.api.RayBlock;
import org.optoboard.geometry.Medium;

/** A ray outside the cores, in the frame of the optical axis: ahead, left and up. */
final class FreeRay {
  double ahead;
  double left;
  double up;
  double towardsAhead;
  double towardsLeft;
  double towardsUp;
  double delay;
  double power;

  /** The power that media have absorbed from all rays that were loaded. */
  double absorbed;

  void load(RayBlock rays, int ray) {
    ahead = 0;
    left = rays.left[ray];
    up = rays.up[ray];
    towardsLeft = rays.towardsLeft[ray];
    towardsUp = rays.towardsUp[ray];
    towardsAhead = Math.sqrt(Math.max(0, 1 - towardsLeft * towardsLeft - towardsUp * towardsUp));
    delay = rays.delay[ray];
    power = rays.power[ray];
  }

  void store(RayBlock rays, int ray) {
    rays.power[ray] = power;
    if (power > 0) {
      rays.left[ray] = left;
      rays.up[ray] = up;
      rays.towardsLeft[ray] = towardsLeft;
      rays.towardsUp[ray] = towardsUp;
      rays.delay[ray] = delay;
    }
  }

  /** Moves along the ray; backwards to reach a plane that a curved surface stands out from. */
  void fly(double distance, Medium medium) {
    if (!Double.isFinite(distance)) {
      power = 0;
      return;
    }
    ahead += distance * towardsAhead;
    left += distance * towardsLeft;
    up += distance * towardsUp;
    delay += distance * medium.slowness();
    if (medium.absorption() > 0) {
      double kept = power * Math.exp(-medium.absorption() * distance);
      absorbed += power - kept;
      power = kept;
    }
  }

  /** Moves to the plane across the axis at the frame's origin; lost if it does not head ahead. */
  void flyToOrigin(Medium medium) {
    if (towardsAhead > 1e-6) {
      fly(-ahead / towardsAhead, medium);
    } else {
      power = 0;
    }
  }

  /** Keeps a share of the power. A share that is no number keeps none, and no share adds any. */
  void keep(double share) {
    power *= share > 0 ? Math.min(1, share) : 0;
  }

  /** Turns the frame about "up", towards the left. */
  void yaw(double cos, double sin) {
    double position = ahead * cos + left * sin;
    left = left * cos - ahead * sin;
    ahead = position;
    double direction = towardsAhead * cos + towardsLeft * sin;
    towardsLeft = towardsLeft * cos - towardsAhead * sin;
    towardsAhead = direction;
  }

  /** Turns the frame about "left", upwards. */
  void pitch(double cos, double sin) {
    double position = ahead * cos + up * sin;
    up = up * cos - ahead * sin;
    ahead = position;
    double direction = towardsAhead * cos + towardsUp * sin;
    towardsUp = towardsUp * cos - towardsAhead * sin;
    towardsAhead = direction;
  }

  /** Turns the frame about the axis, from "left" towards "up". */
  void roll(double cos, double sin) {
    double position = left * cos + up * sin;
    up = up * cos - left * sin;
    left = position;
    double direction = towardsLeft * cos + towardsUp * sin;
    towardsUp = towardsUp * cos - towardsLeft * sin;
    towardsLeft = direction;
  }

  /** Adds a multiple of a surface's normal to the scaled direction. */
  void deflect(
      double scale, double amount, double normalAhead, double normalLeft, double normalUp) {
    towardsAhead = scale * towardsAhead + amount * normalAhead;
    towardsLeft = scale * towardsLeft + amount * normalLeft;
    towardsUp = scale * towardsUp + amount * normalUp;
  }
}
