package org.optoboard.signal;

import java.util.Arrays;
import java.util.OptionalDouble;

/** An impulse response: powers at delays in picoseconds, in order. Frequencies are in GHz. */
final class Impulses {
  /** GHz times picoseconds, in radians. */
  private static final double PHASE = 2 * Math.PI * 1e-3;

  /** Impulses whose phases differ by less are summed at their centroid; the error is below 2e-5. */
  private static final double SAME_PHASE = 0.01;

  /** A response that is narrower than this share of its delay is rounding noise. */
  private static final double NOISE = 1e-11;

  private static final int MOST_STEPS = 20_000;

  private final double[] delays;
  private final double[] powers;
  private final double[] sums;
  private final double total;
  private final double mean;
  private final double spread;

  Impulses(double[] delays, double[] powers) {
    this.delays = delays;
    this.powers = powers;
    sums = new double[delays.length];
    double sum = 0;
    double moment = 0;
    for (int i = 0; i < delays.length; i++) {
      sum += powers[i];
      sums[i] = sum;
      moment += powers[i] * (delays[i] - delays[0]);
    }
    total = sum;
    mean = delays[0] + moment / sum;
    double square = 0;
    for (int i = 0; i < delays.length; i++) {
      square += powers[i] * (delays[i] - mean) * (delays[i] - mean);
    }
    spread = Math.sqrt(square / sum);
  }

  int size() {
    return delays.length;
  }

  double delay(int index) {
    return delays[index];
  }

  double power(int index) {
    return powers[index];
  }

  double total() {
    return total;
  }

  double mean() {
    return mean;
  }

  /** The standard deviation of the delay. */
  double spread() {
    return spread;
  }

  /**
   * When the step response reaches a share of its end value. Where it rests exactly at that share,
   * as it does between the rings of a point source, this is the middle of the rest.
   */
  double quantile(double share) {
    return (reaches(share - 1e-9) + reaches(share + 1e-9)) / 2;
  }

  private double reaches(double share) {
    int found = Arrays.binarySearch(sums, share * total);
    return delays[Math.min(delays.length - 1, found >= 0 ? found : -found - 1)];
  }

  /** The step response at a time, as a share of its end value. */
  double stepAt(double time) {
    int found = Arrays.binarySearch(delays, time);
    int last = found >= 0 ? found : -found - 2;
    return last < 0 ? 0 : sums[last] / total;
  }

  /** The largest share of the power that arrives within any stretch of that duration. */
  double mostWithin(double duration) {
    double most = 0;
    for (int i = 0; i < delays.length; i++) {
      most =
          Math.max(
              most, stepAt(Math.nextDown(delays[i] + duration)) - (sums[i] - powers[i]) / total);
    }
    return most;
  }

  /** H(f)/H(0) with the mean delay taken out, and the slope of its squared magnitude per GHz. */
  record Transfer(double real, double imaginary, double slope) {
    double square() {
      return real * real + imaginary * imaginary;
    }
  }

  Transfer transfer(double frequency) {
    double rate = PHASE * frequency;
    double reach = SAME_PHASE / rate;
    double real = 0;
    double imaginary = 0;
    double realSlope = 0;
    double imaginarySlope = 0;
    for (int i = 0; i < delays.length; ) {
      double end = delays[i] + reach;
      double power = 0;
      double moment = 0;
      do {
        power += powers[i];
        moment += powers[i] * (delays[i] - mean);
        i++;
      } while (i < delays.length && delays[i] < end);
      double cos = Math.cos(rate * (moment / power));
      double sin = Math.sin(rate * (moment / power));
      real += power * cos;
      imaginary -= power * sin;
      realSlope -= moment * sin;
      imaginarySlope -= moment * cos;
    }
    real /= total;
    imaginary /= total;
    return new Transfer(
        real, imaginary, 2 * PHASE * (real * realSlope + imaginary * imaginarySlope) / total);
  }

  /**
   * The lowest frequency at which |H| has halved; empty if it never does. The curvature of |H|² is
   * bounded by the spread, so each step goes as far as is possible without passing a crossing.
   */
  OptionalDouble bandwidth() {
    double strongest = Arrays.stream(powers).max().orElse(0);
    if (spread <= NOISE * Math.abs(mean) || strongest > 0.75 * total) {
      return OptionalDouble.empty();
    }
    double curvature = 2 * Math.pow(PHASE * spread, 2);
    double frequency = 0;
    double above = 0.75;
    double slope = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      double advance = 2 * above / (Math.sqrt(slope * slope + 2 * curvature * above) - slope);
      frequency += advance;
      Transfer transfer = transfer(frequency);
      above = transfer.square() - 0.25;
      slope = transfer.slope();
      if (above < 1e-9) {
        return OptionalDouble.of(frequency);
      }
    }
    return OptionalDouble.empty();
  }
}
