package org.optoboard.rays.sources;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** An intensity per solid angle that depends on the polar angle alone, ready for sampling. */
final class FarField {
  private static final int RINGS = 2048;

  private final double step;
  private final double[] enclosed = new double[RINGS + 1];

  FarField(double maxAngle, DoubleUnaryOperator intensity) {
    step = maxAngle / RINGS;
    for (int i = 0; i < RINGS; i++) {
      double angle = (i + 0.5) * step;
      enclosed[i + 1] = enclosed[i] + intensity.applyAsDouble(angle) * Math.sin(angle);
    }
  }

  /** The polar angle that encloses a share of the power. */
  double angle(double share) {
    double wanted = share * enclosed[RINGS];
    int found = Arrays.binarySearch(enclosed, wanted);
    if (found >= 0) {
      return found * step;
    }
    int ring = -found - 2;
    double part = (wanted - enclosed[ring]) / (enclosed[ring + 1] - enclosed[ring]);
    return step * Math.sqrt((double) ring * ring + part * (2 * ring + 1));
  }
}
