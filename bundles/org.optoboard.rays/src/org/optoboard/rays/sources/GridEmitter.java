package org.optoboard.rays.sources;

import java.util.Arrays;
import org.optoboard.api.RayBlock;
import org.optoboard.geometry.Launch;

/** A point source whose rays lie on rings of equal polar angle. */
final class GridEmitter implements Emitter {
  private final double[] ringSine;
  private final double[] ringPower;
  private final double[] spokeLeft;
  private final double[] spokeUp;

  GridEmitter(Launch.Grid grid) {
    int rings = grid.polarSteps();
    int spokes = grid.azimuthSteps();
    ringSine = new double[rings];
    ringPower = new double[rings];
    double step = grid.maxAngle() / rings;
    double sum = 0;
    for (int i = 0; i < rings; i++) {
      double angle = (i + 0.5) * step;
      ringSine[i] = Math.sin(angle);
      ringPower[i] = weight(grid, angle, step / 2);
      sum += ringPower[i];
    }
    for (int i = 0; i < rings; i++) {
      ringPower[i] /= sum * spokes;
    }
    spokeLeft = new double[spokes];
    spokeUp = new double[spokes];
    for (int j = 0; j < spokes; j++) {
      double azimuth = (j + 0.5) * 2 * Math.PI / spokes;
      spokeLeft[j] = Math.cos(azimuth);
      spokeUp[j] = Math.sin(azimuth);
    }
  }

  /** The Gaussian is taken relative to the innermost ring, so that a narrow one cannot vanish. */
  private static double weight(Launch.Grid grid, double angle, double innermost) {
    return switch (grid.pattern()) {
      case RECT -> 1;
      case GAUSS ->
          Math.exp((innermost - angle) / grid.sigma() * (innermost + angle) / grid.sigma() / 2);
      case LAMBERTIAN -> Math.sin(angle) * Math.cos(angle);
    };
  }

  @Override
  public Cursor from(long first) {
    return new Cursor() {
      private int ring = (int) (first / spokeLeft.length);
      private int spoke = (int) (first % spokeLeft.length);

      @Override
      public void next(RayBlock rays, int count) {
        Arrays.fill(rays.left, 0, count, 0);
        Arrays.fill(rays.up, 0, count, 0);
        Arrays.fill(rays.delay, 0, count, 0);
        for (int done = 0; done < count; ) {
          int run = Math.min(count - done, spokeLeft.length - spoke);
          System.arraycopy(spokeLeft, spoke, rays.towardsLeft, done, run);
          System.arraycopy(spokeUp, spoke, rays.towardsUp, done, run);
          scale(rays, done, done + run, ringSine[ring]);
          Arrays.fill(rays.power, done, done + run, ringPower[ring]);
          done += run;
          spoke += run;
          if (spoke == spokeLeft.length) {
            spoke = 0;
            ring++;
          }
        }
        rays.count = count;
      }
    };
  }

  private static void scale(RayBlock rays, int from, int to, double sine) {
    double[] left = rays.towardsLeft;
    double[] up = rays.towardsUp;
    for (int i = from; i < to; i++) {
      left[i] *= sine;
      up[i] *= sine;
    }
  }
}
