package org.optoboard.signal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The inner edges of an eye: for each sample of the window, the extremes of each level. */
final class Eye implements Transmission.Observer {
  private final int levels;
  private final double[][] lowest;
  private final double[][] highest;

  Eye(int levels, int samples) {
    this.levels = levels;
    lowest = new double[levels][2 * samples + 1];
    highest = new double[levels][2 * samples + 1];
    for (int level = 0; level < levels; level++) {
      Arrays.fill(lowest[level], Double.POSITIVE_INFINITY);
      Arrays.fill(highest[level], Double.NEGATIVE_INFINITY);
    }
  }

  @Override
  public void see(int symbol, double[] window) {
    for (int i = 0; i < window.length; i++) {
      lowest[symbol][i] = Math.min(lowest[symbol][i], window[i]);
      highest[symbol][i] = Math.max(highest[symbol][i], window[i]);
    }
  }

  /** The height of the smallest eye at a sample, over that of an ideal one; negative if shut. */
  double opening(int sample) {
    double smallest = Double.POSITIVE_INFINITY;
    for (int level = 1; level < levels; level++) {
      smallest = Math.min(smallest, lowest[level][sample] - highest[level - 1][sample]);
    }
    return smallest * (levels - 1);
  }

  /** The sample with the largest opening; the middle one where several are equal. */
  int bestSample() {
    int count = lowest[0].length;
    double best = IntStream.range(0, count).mapToDouble(this::opening).max().orElseThrow();
    int[] equal = IntStream.range(0, count).filter(i -> opening(i) > best - 1e-6).toArray();
    return equal[equal.length / 2];
  }

  /** The decision level above a symbol at a sample: the middle of that eye. */
  double threshold(int symbol, int sample) {
    return (highest[symbol][sample] + lowest[symbol + 1][sample]) / 2;
  }

  /** For how many samples around one all eyes are open. */
  double width(int sample) {
    return opening(sample) <= 0 ? 0 : reach(sample, -1) + reach(sample, 1);
  }

  private double reach(int from, int direction) {
    int at = from;
    while (at + direction >= 0 && at + direction < lowest[0].length) {
      double next = opening(at + direction);
      if (next <= 0) {
        return Math.abs(at - from) + opening(at) / (opening(at) - next);
      }
      at += direction;
    }
    return Math.abs(at - from);
  }
}
