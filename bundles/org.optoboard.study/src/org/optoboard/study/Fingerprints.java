package org.optoboard.study;

import java.util.SplittableRandom;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Ray;

/** Text that stands for what a board takes from further files, the same in every process. */
final class Fingerprints {
  private static final int PROBES = 1024;

  private Fingerprints() {}

  /** The materials of the layers, and the launches. */
  static String of(Layout layout) {
    return layout.layers()
        + layout.sources().stream().map(source -> of(source.launch())).toList().toString();
  }

  /** A plug-in's sampler has no lasting text, so the rays that it makes stand for it. */
  static String of(Launch launch) {
    if (!(launch instanceof Launch.Sampled sampled)) {
      return launch.toString();
    }
    SplittableRandom random = new SplittableRandom(1);
    long hash = 0;
    for (int i = 0; i < PROBES; i++) {
      Ray ray = new Ray();
      ray.power = 1;
      try {
        sampled.sampler().sample(random.doubles(4).toArray(), 1.5, ray);
      } catch (RuntimeException | LinkageError e) {
        // The simulation reports the fault, with the plug-in's name.
        return sampled.describe();
      }
      // Single precision hides the last digits, in which machines may differ.
      for (double value :
          new double[] {ray.left, ray.up, ray.towardsLeft, ray.towardsUp, ray.delay, ray.power}) {
        hash = 31 * hash + Float.floatToIntBits((float) value);
      }
    }
    return sampled.describe() + " " + hash;
  }
}
