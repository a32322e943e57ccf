package org.optoboard.modes.diffused;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.special.Erf;
import org.optoboard.waves.Outputs;

/**
 * The shape of a diffusion, 1 at its strongest, against the depth in micrometres.
 *
 * @param edge the depth at a share of the way through the slices; beyond the last it is 0
 */
record Profile(DoubleUnaryOperator shape, DoubleUnaryOperator edge, int stretches) {
  /** A point of a measured profile. */
  record Sample(double depth, double shape) {}

  /** The samples of a table, by rising depth. */
  record Samples(List<Sample> list) {}

  static Profile named(String name, double depth) {
    return switch (name) {
      case "exponential" ->
          new Profile(
              x -> Math.exp(-x / depth),
              share -> -5 * depth * Math.log1p(share * Math.expm1(-5)),
              1);
      case "gaussian" ->
          new Profile(x -> Math.exp(-x * x / (depth * depth)), share -> 5 * depth * share, 1);
      case "erfc" -> new Profile(x -> Erf.erfc(x / depth), share -> 5 * depth * share, 1);
      default -> new Profile(x -> 1, share -> depth * share, 1);
    };
  }

  /** Straight between the samples, each stretch with slices of its own. */
  static Profile tabulated(List<Sample> samples) {
    double[] depths = samples.stream().mapToDouble(Sample::depth).toArray();
    double[] shapes = samples.stream().mapToDouble(Sample::shape).toArray();
    LinearInterpolator straight = new LinearInterpolator();
    PolynomialSplineFunction edges =
        straight.interpolate(Outputs.spaced(0, 1, depths.length), depths);
    PolynomialSplineFunction shape = straight.interpolate(depths, shapes);
    return new Profile(
        x -> shape.isValidPoint(x) ? shape.value(x) : 0, edges::value, depths.length - 1);
  }

  double end() {
    return edge.applyAsDouble(1);
  }
}
