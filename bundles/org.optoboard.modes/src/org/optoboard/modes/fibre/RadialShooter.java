package org.optoboard.modes.fibre;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.jspecify.annotations.Nullable;
import org.optoboard.waves.Bessel;
import org.optoboard.waves.Roots;

/**
 * The scalar modes of one azimuthal order in a power-law core. With t = ln ρ the field obeys R″ =
 * (l² − V²ρ²(1 − b − ρ^g))·R, which is integrated from the axis and from the cladding in
 * fourth-order Magnus steps. Mode p lies where the two phases sum to p·π.
 */
final class RadialShooter {
  private static final double GAUSS = Math.sqrt(3) / 6;

  private final int order;
  private final double v;
  private final double exponent;
  private final double[] logRadii;

  /** ρ² and ρ^(g+2) at the two Gauss points of each step. */
  private final double[] squares;

  private final double[] powers;

  RadialShooter(int order, double v, double exponent) {
    this.order = order;
    this.v = v;
    this.exponent = exponent;
    double first =
        Math.log(Math.min(0.01, Math.max(0.002, order * Math.exp(-1 - 15.0 / order)) / v));
    Deque<Double> places = new ArrayDeque<>(List.of(0.0));
    for (double t = 0; t > first; ) {
      double radius = Math.exp(t);
      t -=
          Math.min(
              0.1, 0.15 / (v * radius + order / 2.0 + exponent * Math.pow(radius, exponent / 4)));
      places.addFirst(t);
    }
    logRadii = places.stream().mapToDouble(Double::doubleValue).toArray();
    double[] points = new double[2 * logRadii.length - 2];
    Arrays.setAll(
        points, i -> logRadii[i / 2] + step(i / 2) * (0.5 + (i % 2 == 0 ? -GAUSS : GAUSS)));
    squares = Arrays.stream(points).map(t -> Math.exp(2 * t)).toArray();
    powers = Arrays.stream(points).map(t -> Math.exp((exponent + 2) * t)).toArray();
  }

  int count() {
    return (int) Math.max(0, Math.ceil(phase(v, 0, joint(0), null) / Math.PI) - 1);
  }

  /** √b of the mode with that radial order. */
  double decay(int radial) {
    return Roots.between(0, 1, decay -> phase(v, decay, joint(decay), null) - radial * Math.PI);
  }

  /** V·db/dV of a mode. */
  double slope(double decay) {
    int joint = joint(decay);
    double step = 1e-6;
    double byV =
        phase(v * (1 + step), decay, joint, null) - phase(v * (1 - step), decay, joint, null);
    double byDecay =
        phase(v, decay * (1 + step), joint, null) - phase(v, decay * (1 - step), joint, null);
    return byDecay == 0 ? 0 : -2 * decay * decay * byV / byDecay;
  }

  /** The field of a mode against ρ. */
  DoubleUnaryOperator field(double decay) {
    double[] values = new double[logRadii.length];
    phase(v, decay, joint(decay), values);
    PolynomialSplineFunction inside = new LinearInterpolator().interpolate(logRadii, values);
    double w = Math.max(1e-100, v * decay);
    return radius ->
        radius > 1
            ? values[values.length - 1]
                * Math.exp(Bessel.logK(order, w * radius) - Bessel.logK(order, w))
            : inside.value(Math.max(logRadii[0], Math.log(radius)));
  }

  /** Where the field oscillates fastest. */
  private int joint(double decay) {
    int found =
        Arrays.binarySearch(
            logRadii, Math.log((1 - decay * decay) * 2 / (exponent + 2)) / exponent);
    return Math.min(logRadii.length - 1, found >= 0 ? found : -found - 1);
  }

  private double phase(double frequency, double decay, int joint, double @Nullable [] values) {
    int last = logRadii.length - 1;
    double w = frequency * decay;
    double level = frequency * frequency * (1 - decay * decay);
    double[] inner = {1, order - level * Math.exp(2 * logRadii[0]) / (2 * order + 2)};
    double[] outer = {1, order + (w > 0 ? w * Bessel.kRatio(order, w) : 0)};
    int zeros =
        shoot(inner, 0, joint, frequency, level, values)
            + shoot(outer, last, joint, frequency, level, values);
    if (values != null) {
      double match =
          (inner[0] * outer[0] - inner[1] * outer[1]) / (outer[0] * outer[0] + outer[1] * outer[1]);
      Arrays.setAll(values, i -> i >= joint ? match * values[i] : values[i]);
    }
    return zeros * Math.PI + angle(inner, frequency) + angle(outer, frequency);
  }

  private static double angle(double[] state, double frequency) {
    return Math.atan2(
        Math.abs(state[0]) * (1 + frequency / 4), Math.copySign(1, state[0]) * state[1]);
  }

  /** Carries the field and its derivative in the direction of travel, and counts the zeros. */
  private int shoot(
      double[] state,
      int from,
      int to,
      double frequency,
      double level,
      double @Nullable [] values) {
    int zeros = 0;
    int direction = from < to ? 1 : -1;
    if (values != null) {
      values[from] = state[0];
    }
    for (int i = from; i != to; i += direction) {
      int cell = Math.min(i, i + direction);
      double h = step(cell);
      double first =
          order * order - level * squares[2 * cell] + frequency * frequency * powers[2 * cell];
      double second =
          order * order
              - level * squares[2 * cell + 1]
              + frequency * frequency * powers[2 * cell + 1];
      double twist = direction * GAUSS / 2 * h * h * (first - second);
      double pull = h * (first + second) / 2;
      double square = twist * twist + h * pull;
      double even =
          1 + square * (1.0 / 2 + square * (1.0 / 24 + square * (1.0 / 720 + square / 40320)));
      double odd =
          1 + square * (1.0 / 6 + square * (1.0 / 120 + square * (1.0 / 5040 + square / 362880)));
      double field = even * state[0] + odd * (twist * state[0] + h * state[1]);
      state[1] = even * state[1] + odd * (pull * state[0] - twist * state[1]);
      zeros += field < 0 != state[0] < 0 ? 1 : 0;
      state[0] = field;
      if (values != null) {
        values[i + direction] = field;
      }
    }
    return zeros;
  }

  private double step(int cell) {
    return logRadii[cell + 1] - logRadii[cell];
  }
}
