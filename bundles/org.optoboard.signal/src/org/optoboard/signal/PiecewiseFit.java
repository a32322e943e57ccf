package org.optoboard.signal;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Cuts an impulse response into slices, and replaces each by a delayed exponential of the same
 * power, mean and variance. The slice that matters most is cut in two until there are enough.
 */
final class PiecewiseFit {
  private PiecewiseFit() {}

  private record Slice(int from, int to, double power, double mean, double spread) {
    static Slice of(Impulses response, int from, int to) {
      double power = 0;
      double moment = 0;
      double square = 0;
      for (int i = from; i < to; i++) {
        double lag = response.delay(i) - response.delay(from);
        power += response.power(i);
        moment += response.power(i) * lag;
        square += response.power(i) * lag * lag;
      }
      double mean = moment / power;
      double spread = to - from == 1 ? 0 : Math.sqrt(Math.max(0, square / power - mean * mean));
      return new Slice(from, to, power / response.total(), response.delay(from) + mean, spread);
    }

    /** A strong slice errs in the step response, and a wide one in the response to a slow edge. */
    double error() {
      return power * Math.sqrt(spread);
    }
  }

  /** At most so many terms, whose amplitudes sum to 1. */
  static List<Exponential> of(Impulses response, int terms) {
    PriorityQueue<Slice> slices = new PriorityQueue<>(Comparator.comparingDouble(s -> -s.error()));
    slices.add(Slice.of(response, 0, response.size()));
    while (slices.size() < terms && slices.element().error() > 0) {
      Slice worst = slices.remove();
      int cut = worst.from + 1;
      while (cut < worst.to - 1 && response.delay(cut) < worst.mean) {
        cut++;
      }
      slices.add(Slice.of(response, worst.from, cut));
      slices.add(Slice.of(response, cut, worst.to));
    }
    return slices.stream()
        .sorted(Comparator.comparingInt(Slice::from))
        .map(slice -> Exponential.of(slice.mean - slice.spread, slice.power, slice.spread))
        .toList();
  }
}
