package org.optoboard.signal;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * One term of a step response: zero before the delay, and then the real part of amplitude·(1 −
 * exp(pole·(t − delay))). Times are in picoseconds.
 */
record Exponential(double delay, Complex amplitude, Complex pole) {
  /** A faster term than this is a plain step. */
  static final double SHORTEST_TIME = 1e-9;

  /** A term that does not oscillate. */
  static Exponential of(double delay, double amplitude, double timeConstant) {
    return new Exponential(
        delay, new Complex(amplitude), new Complex(-1 / Math.max(timeConstant, SHORTEST_TIME)));
  }

  double step(double time) {
    return time < delay
        ? 0
        : amplitude.multiply(Complex.ONE.subtract(pole.multiply(time - delay).exp())).getReal();
  }

  /** When it has settled to a millionth. */
  double settled() {
    return delay - 14 / pole.getReal();
  }

  static double step(List<Exponential> terms, double time) {
    return terms.stream().mapToDouble(term -> term.step(time)).sum();
  }
}
