package org.optoboard.signal;

import java.util.function.DoubleUnaryOperator;
import org.optoboard.api.Progress;

/**
 * A pattern sent through a channel, with levels from 0 to 1. It can be played any number of times,
 * and keeps only the last few samples.
 */
final class Transmission {
  private final Channel channel;
  private final String pattern;
  private final int levels;
  private final int samples;
  private final int symbols;
  private final int warmUp;

  /** The sample, counted from a symbol's start, on which its window is centred. */
  private final int centre;

  /** Sees each symbol with its window: two symbols of the output, and one more sample. */
  interface Observer {
    void see(int symbol, double[] window);
  }

  Transmission(Channel channel, String pattern, int levels, int samples, int symbols) {
    this.channel = channel;
    this.pattern = pattern;
    this.levels = levels;
    this.samples = samples;
    this.symbols = symbols;
    warmUp = (int) (channel.memory() / samples) + 3;
    centre = middleOfPulse();
  }

  int levels() {
    return levels;
  }

  /** The samples of one symbol. */
  int samples() {
    return samples;
  }

  int symbols() {
    return symbols;
  }

  void play(Observer observer, Progress progress) {
    Prbs sent = new Prbs(pattern);
    Prbs expected = new Prbs(pattern);
    DoubleUnaryOperator filter = channel.open();
    double[] window = new double[2 * samples + 1];
    long time = 0;
    double level = 0;
    for (int symbol = 0; symbol < warmUp + symbols; symbol++) {
      if (symbol % 1024 == 0) {
        progress.check();
      }
      long end = (symbol + 1L) * samples + centre + 1;
      int fresh = (int) Math.min(window.length, end - time);
      System.arraycopy(window, fresh, window, 0, window.length - fresh);
      for (; time < end; time++) {
        if (time % samples == 0) {
          level = sent.symbol(levels) / (levels - 1.0);
        }
        window[(int) Math.max(0, window.length - (end - time))] = filter.applyAsDouble(level);
      }
      int value = expected.symbol(levels);
      if (symbol >= warmUp) {
        observer.see(value, window);
      }
    }
  }

  /** The middle of the samples at which a single pulse is highest. */
  private int middleOfPulse() {
    DoubleUnaryOperator filter = channel.open();
    double highest = 0;
    int first = 0;
    int last = 0;
    for (int i = 0; i < warmUp * samples; i++) {
      double value = filter.applyAsDouble(i < samples ? 1 : 0);
      if (value > highest + 1e-3) {
        highest = value;
        first = i;
      }
      if (value > highest - 1e-3 && i - first < samples) {
        last = i;
      }
    }
    return (first + last) / 2;
  }
}
