package org.optoboard.signal;

import java.util.OptionalDouble;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** When the signal crosses its middle level in samples after the decision. */
final class Jitter implements Transmission.Observer {
  private final int from;
  private final int samples;

  private final SummaryStatistics times = new SummaryStatistics();

  Jitter(int decision, int samples) {
    this.samples = samples;
    from = decision;
  }

  @Override
  public void see(int symbol, double[] window) {
    for (int i = 0; i < samples; i++) {
      if (window[i] < 0.5 != window[i + 1] < 0.5) {
        times.addValue(
            Math.floorMod(i - from, samples) + (0.5 - window[i]) / (window[i + 1] - window[i]));
      }
    }
  }

  /** The spread from the earliest to the latest crossing; empty if there is none. */
  OptionalDouble peakToPeak(double step) {
    return times.getN() == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(step * (times.getMax() - times.getMin()));
  }

  OptionalDouble rms(double step) {
    return times.getN() == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(step * Math.sqrt(times.getPopulationVariance()));
  }
}
