package org.optoboard.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.LaguerreSolver;
import org.apache.commons.math3.complex.Complex;

/**
 * Filters in a row, each with unit gain: laser, guide and receiver.
 *
 * @param step between samples, in picoseconds
 */
record Channel(List<List<Exponential>> stages, double step) {
  /** The fourth Bessel polynomial, and the angular frequency at which its filter is 3 dB down. */
  private static final double[] BESSEL = {105, 105, 45, 10, 1};

  private static final double BESSEL_CORNER = 2.113917674904216;

  /** A first-order laser that rises from 20 % to 80 % in that time. */
  static List<Exponential> laser(double riseTime) {
    return List.of(Exponential.of(0, 1, riseTime / Math.log(4)));
  }

  /** A fourth-order Bessel-Thomson receiver of that electrical bandwidth in GHz. */
  static List<Exponential> receiver(double bandwidth) {
    double scale = 2e-3 * Math.PI * bandwidth / BESSEL_CORNER;
    Complex[] roots = new LaguerreSolver(1e-14).solveAllComplex(BESSEL, -2);
    List<Exponential> terms = new ArrayList<>();
    for (int k = 0; k < roots.length; k++) {
      Complex amplitude = Complex.ONE;
      for (int j = 0; j < roots.length; j++) {
        amplitude =
            j == k ? amplitude : amplitude.multiply(roots[j]).divide(roots[j].subtract(roots[k]));
      }
      if (roots[k].getImaginary() > 0) {
        terms.add(new Exponential(0, amplitude.multiply(2), roots[k].multiply(scale)));
      }
    }
    return terms;
  }

  /** The samples until a step has settled. */
  double memory() {
    return stages.stream()
        .mapToDouble(
            terms ->
                (terms.stream().mapToDouble(Exponential::settled).max().orElse(0) - origin(terms))
                        / step
                    + 1)
        .sum();
  }

  /** A new channel at rest, without the delay before the first response. */
  DoubleUnaryOperator open() {
    RecursiveFilter[] filters =
        stages.stream()
            .map(terms -> new RecursiveFilter(terms, origin(terms), step))
            .toArray(RecursiveFilter[]::new);
    return input -> {
      double value = input;
      for (RecursiveFilter filter : filters) {
        value = filter.next(value);
      }
      return value;
    };
  }

  private static double origin(List<Exponential> terms) {
    return terms.stream().mapToDouble(Exponential::delay).min().orElse(0);
  }
}
