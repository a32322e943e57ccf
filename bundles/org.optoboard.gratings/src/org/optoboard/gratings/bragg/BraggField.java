package org.optoboard.gratings.bragg;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.optoboard.waves.Complex;
import org.optoboard.waves.FibreMode;
import org.optoboard.waves.Matrix2;

/** The field of a mode in core and rings, scaled so that E_z or H_z is J(κr) in the core. */
final class BraggField {
  private static final int CORE_SAMPLES = 40;
  private static final int STEP_SAMPLES = 3;

  private final InwardWave wave;
  private final Complex electric;
  private final Complex magnetic;

  /** By the inner radius of each step: its node, and (e, h) on its outer side as a first column. */
  private final TreeMap<Double, Map.Entry<InwardWave.Node, Matrix2>> steps = new TreeMap<>();

  /** The components at a radius, without their factors of cos mφ and sin mφ. */
  record Components(Complex ez, Complex hz, Complex er, Complex ephi) {
    double transverse() {
      return er.norm() + ephi.norm();
    }
  }

  BraggField(InwardWave wave) {
    this.wave = wave;
    Matrix2 mismatch = wave.mismatch();
    boolean upper =
        mismatch.xx().norm() + mismatch.xy().norm() > mismatch.yx().norm() + mismatch.yy().norm();
    electric = wave.mode.family() == FibreMode.Family.TE ? Complex.ZERO : Complex.ONE;
    magnetic =
        switch (wave.mode.family()) {
          case TE -> Complex.ONE;
          case TM -> Complex.ZERO;
          default ->
              (upper ? mismatch.xx().over(mismatch.xy()) : mismatch.yx().over(mismatch.yy()))
                  .negated();
        };
    Matrix2 values =
        column(electric, magnetic).times(ComplexBessel.j(wave.mode.azimuthal(), wave.u).value());
    for (int i = wave.nodes.size() - 1; i >= 0; i--) {
      InwardWave.Node node = wave.nodes.get(i);
      values = node.values().inverse().times(values);
      steps.put(node.radius() - node.step(), Map.entry(node, values));
    }
  }

  /** Whether J of the order below leads in its transverse field, as in an HE mode. */
  boolean isLikeHe() {
    Complex scaled = electric.times(wave.index);
    return scaled.plus(magnetic).norm() > scaled.minus(magnetic).norm();
  }

  /** The field at a radius above zero and within the last ring. */
  Components at(double radius) {
    int order = wave.mode.azimuthal();
    Map.Entry<Double, Map.Entry<InwardWave.Node, Matrix2>> step =
        radius <= wave.fibre.radius() ? null : steps.floorEntry(radius);
    Complex square =
        wave.fibre.square(
            step == null ? wave.fibre.core() : step.getValue().getKey().medium(), wave.u);
    Matrix2 values;
    Matrix2 slopes;
    if (step == null) {
      Complex kappa = wave.u.times(1 / wave.fibre.radius());
      ComplexBessel.Pair j = ComplexBessel.j(order, kappa.times(radius));
      values = column(electric, magnetic).times(j.value());
      slopes = column(electric, magnetic).times(j.derivative().times(kappa));
    } else {
      InwardWave.Node node = step.getValue().getKey();
      RadialStep inwards =
          RadialStep.of(order, square, node.radius(), Math.min(-1e-12, radius - node.radius()));
      values = inwards.values(node.slopes()).times(step.getValue().getValue());
      slopes = inwards.slopes(node.slopes()).times(step.getValue().getValue());
    }
    Complex factor = square.inverse().timesI().times(wave.fibre.waveNumber());
    return new Components(
        values.xx(),
        values.yx(),
        factor.times(wave.index.times(slopes.xx()).plus(values.yx().times(order / radius))),
        factor
            .negated()
            .times(wave.index.times(values.xx()).times(order / radius).plus(slopes.yx())));
  }

  /** The core's share of the transverse |E|² within the last ring. */
  double coreShare() {
    double core = integral(0, wave.fibre.radius(), CORE_SAMPLES);
    double rings =
        wave.nodes.stream()
            .mapToDouble(node -> integral(node.radius() - node.step(), node.radius(), STEP_SAMPLES))
            .sum();
    return core / (core + rings);
  }

  private double integral(double from, double to, int samples) {
    double width = (to - from) / samples;
    return IntStream.range(0, samples)
        .mapToDouble(i -> from + (i + 0.5) * width)
        .map(r -> at(r).transverse() * r * width)
        .sum();
  }

  private static Matrix2 column(Complex upper, Complex lower) {
    return new Matrix2(upper, Complex.ZERO, lower, Complex.ZERO);
  }
}
