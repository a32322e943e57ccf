package org.optoboard.rays.analytic;

import org.optoboard.geometry.Pose;

/** A pose with its sine and cosine worked out, to take points and directions into its frame. */
record Frame(double x, double y, double cos, double sin) {
  static Frame of(Pose pose) {
    return new Frame(pose.x(), pose.y(), Math.cos(pose.heading()), Math.sin(pose.heading()));
  }

  double ahead(double pointX, double pointY) {
    return towardsAhead(pointX - x, pointY - y);
  }

  double left(double pointX, double pointY) {
    return towardsLeft(pointX - x, pointY - y);
  }

  double towardsAhead(double towardsX, double towardsY) {
    return towardsX * cos + towardsY * sin;
  }

  double towardsLeft(double towardsX, double towardsY) {
    return towardsY * cos - towardsX * sin;
  }
}
