package org.optoboard.rays.sources;

import java.util.Arrays;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.optoboard.api.InputException;
import org.optoboard.api.RayBlock;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.Ray;

/**
 * The rays of a plug-in's sampler, which need not be symmetric, at the points of a Sobol sequence.
 */
record ForeignEmitter(Launch.Sampled launch, double index) implements Emitter {
  private static final int DIMENSIONS = 4;

  @Override
  public Cursor from(long first) {
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(DIMENSIONS);
    // Half the spacing of the points moves them from their cells' edges to the centres.
    double shift = 0.5 / Long.highestOneBit(2 * launch.rays() - 1);
    return new Cursor() {
      private long number = first;

      @Override
      public void next(RayBlock rays, int count) throws InputException {
        for (int i = 0; i < count; i++, number++) {
          int place = (int) (number % Integer.MAX_VALUE);
          double[] point =
              number > first && place > 0 ? sequence.nextVector() : sequence.skipTo(place);
          Arrays.setAll(point, d -> point[d] + shift);
          Ray ray = sample(point);
          rays.left[i] = ray.left;
          rays.up[i] = ray.up;
          rays.towardsLeft[i] = ray.towardsLeft;
          rays.towardsUp[i] = ray.towardsUp;
          rays.delay[i] = 0;
          rays.power[i] = 1.0 / launch.rays();
        }
        rays.count = count;
      }
    };
  }

  private Ray sample(double[] point) throws InputException {
    Ray ray = new Ray();
    try {
      launch.sampler().sample(point, index, ray);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new InputException(launch.describe() + " failed: " + e);
    }
    if (!ray.isPhysical()) {
      throw new InputException(
          launch.describe() + " emitted a ray with a NaN or an impossible direction");
    }
    return ray;
  }
}
