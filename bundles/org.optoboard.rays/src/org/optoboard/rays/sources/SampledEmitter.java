package org.optoboard.rays.sources;

import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.optoboard.api.RayBlock;

/**
 * Rays of equal power at the points of a Sobol sequence. Each is followed by its mirror image, so
 * that a mirrored board gives the same result.
 */
final class SampledEmitter implements Emitter {
  private static final int DIMENSIONS = 4;

  private final Radiance radiance;
  private final double power;

  /** Half the spacing of the points, which moves them from their cells' edges to the centres. */
  private final double shift;

  SampledEmitter(long rays, Radiance radiance) {
    this.radiance = radiance;
    power = 1.0 / rays;
    long points = (rays + 1) / 2;
    shift = 0.5 / Long.highestOneBit(2 * points - 1);
  }

  @Override
  public Cursor from(long first) {
    return new Pairs(first);
  }

  private final class Pairs implements Cursor {
    private final SobolSequenceGenerator sequence = new SobolSequenceGenerator(DIMENSIONS);
    private final RayBlock pair = new RayBlock(1);
    private long number;
    private boolean started;

    Pairs(long first) {
      number = first;
    }

    @Override
    public void next(RayBlock rays, int count) {
      for (int i = 0; i < count; i++, number++) {
        boolean image = number % 2 == 1;
        if (!image || !started) {
          draw((int) (number / 2 % Integer.MAX_VALUE));
        }
        rays.left[i] = image ? -pair.left[0] : pair.left[0];
        rays.towardsLeft[i] = image ? -pair.towardsLeft[0] : pair.towardsLeft[0];
        rays.up[i] = pair.up[0];
        rays.towardsUp[i] = pair.towardsUp[0];
        rays.delay[i] = 0;
        rays.power[i] = power;
      }
      rays.count = count;
    }

    private void draw(int index) {
      double[] point = started && index > 0 ? sequence.nextVector() : sequence.skipTo(index);
      started = true;
      for (int d = 0; d < DIMENSIONS; d++) {
        point[d] += shift;
      }
      radiance.sample(point, pair, 0);
    }
  }
}
