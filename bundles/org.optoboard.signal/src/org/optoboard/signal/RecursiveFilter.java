package org.optoboard.signal;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * Convolves a signal with a sum of exponentials, at a cost per sample that does not depend on the
 * signal's length. It is exact for a signal that is straight between its samples and zero before
 * them.
 */
final class RecursiveFilter {
  private final Section[] sections;
  private final double[] history;
  private int now;

  /** Makes one for samples that lie a step apart, with the delays counted from an origin. */
  RecursiveFilter(List<Exponential> terms, double origin, double step) {
    sections = terms.stream().map(term -> new Section(term, origin, step)).toArray(Section[]::new);
    int longest = Arrays.stream(sections).mapToInt(section -> section.lag).max().orElse(0);
    history = new double[4 * Integer.highestOneBit(longest + 1)];
  }

  double next(double input) {
    int mask = history.length - 1;
    now = (now + 1) & mask;
    history[now] = input;
    double output = 0;
    for (Section section : sections) {
      output +=
          section.next(
              history[(now - section.lag - 1) & mask], history[(now - section.lag) & mask]);
    }
    return output;
  }

  /**
   * How a state of y′ = pole·(y − x) moves on over a share of a step: a mix of itself and both
   * samples.
   */
  private record Advance(Complex ofState, Complex ofEarlier, Complex ofLater) {
    static Advance of(Complex pole, double step, double share) {
      Complex z = pole.multiply(step * share);
      Complex decay = z.exp();
      Complex ramp =
          z.abs() < 1e-4
              ? z.multiply(z.divide(3).add(1)).divide(-2)
              : Complex.ONE.subtract(decay.subtract(1).divide(z));
      Complex later = ramp.multiply(share);
      return new Advance(decay, Complex.ONE.subtract(decay).subtract(later), later);
    }

    Advance times(Complex factor) {
      return new Advance(
          ofState.multiply(factor), ofEarlier.multiply(factor), ofLater.multiply(factor));
    }
  }

  private static final class Section {
    /** A decaying state is flushed before it becomes denormal, and slow. */
    private static final double TINY = 1e-200;

    final int lag;
    private final Advance whole;
    private final Advance output;
    private double real;
    private double imaginary;

    Section(Exponential term, double origin, double step) {
      double delay = (term.delay() - origin) / step;
      lag = (int) delay;
      whole = Advance.of(term.pole(), step, 1);
      output = Advance.of(term.pole(), step, 1 - (delay - lag)).times(term.amplitude());
    }

    double next(double earlier, double later) {
      double value = realPart(output, earlier, later);
      double nextReal = realPart(whole, earlier, later);
      imaginary =
          whole.ofState.getImaginary() * real
              + whole.ofState.getReal() * imaginary
              + whole.ofEarlier.getImaginary() * earlier
              + whole.ofLater.getImaginary() * later;
      real = nextReal;
      if (Math.abs(real) + Math.abs(imaginary) < TINY) {
        real = 0;
        imaginary = 0;
      }
      return value;
    }

    private double realPart(Advance advance, double earlier, double later) {
      return advance.ofState.getReal() * real
          - advance.ofState.getImaginary() * imaginary
          + advance.ofEarlier.getReal() * earlier
          + advance.ofLater.getReal() * later;
    }
  }
}
