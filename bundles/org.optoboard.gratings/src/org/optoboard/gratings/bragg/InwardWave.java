package org.optoboard.gratings.bragg;

import java.util.ArrayList;
import java.util.List;
import org.optoboard.waves.Complex;
import org.optoboard.waves.FibreMode;
import org.optoboard.waves.Film;
import org.optoboard.waves.Matrix2;
import org.optoboard.waves.Scaled;

/**
 * The fields that only radiate outwards, carried in through the rings to the core.
 *
 * <p>With E_z = e·cos mφ and H_z = h·sin mφ, what is carried is the matrix that gives (e′, h′) from
 * (e, h). Its imaginary part is the flow of power. Going inwards a core mode grows, so that part
 * shrinks ring by ring without ever being the difference of large numbers.
 */
final class InwardWave {
  /**
   * A step, with the matrix on its outer side and the values at its inner side from those there.
   */
  record Node(double radius, double step, Complex medium, Matrix2 slopes, Matrix2 values) {}

  final RingFibre fibre;
  final FibreMode mode;
  final Complex u;
  final Complex index;

  /** From the outside in; kept only on request. */
  final List<Node> nodes = new ArrayList<>();

  private Matrix2 slopes;
  private Complex product = Complex.ONE;
  private double logScale;

  /**
   * Carries the wave in.
   *
   * @param radiates whether the outer medium takes the outgoing wave, or the decaying one
   */
  InwardWave(RingFibre fibre, FibreMode mode, Complex u, boolean radiates, boolean keep) {
    this.fibre = fibre;
    this.mode = mode;
    this.u = u;
    index = fibre.index(u);
    int order = mode.azimuthal();
    double radius = fibre.outerRadius();
    Complex square = fibre.square(fibre.outer(), u);
    Complex kappa = radiates ? square.sqrt() : square.negated().sqrt().timesI();
    Complex slope = ComplexBessel.hankelLogDerivative(order, kappa.times(radius)).times(kappa);
    slopes = Matrix2.diagonal(slope, slope);
    Complex medium = fibre.outer();
    for (int i = fibre.rings().size() - 1; i >= 0; i--) {
      Film ring = fibre.rings().get(i);
      cross(medium, ring.index(), radius);
      medium = ring.index();
      carry(medium, radius, ring.thickness(), keep);
      radius -= ring.thickness();
    }
    cross(medium, fibre.core(), fibre.radius());
  }

  /** J·(the matrix) − J′ on the core's edge. It is singular at a mode. */
  Matrix2 mismatch() {
    ComplexBessel.Pair j = ComplexBessel.j(mode.azimuthal(), u);
    Complex slope = j.derivative().times(u).times(1 / fibre.radius());
    return slopes.times(j.value()).minus(Matrix2.diagonal(slope, slope));
  }

  /** A function of u that has no poles, and whose zeros are the modes. */
  Scaled characteristic() {
    return new Scaled(part(mismatch()).times(product), logScale);
  }

  /** The determinant or, where TE and TM are apart, the entry of the family. */
  private Complex part(Matrix2 matrix) {
    return mode.isHybrid()
        ? matrix.determinant()
        : mode.family() == FibreMode.Family.TE ? matrix.yy() : matrix.xx();
  }

  /** H_φ and E_φ are continuous: (ε·e′ + N·m·h/r)/κ² and (h′ + N·m·e/r)/κ². */
  private void cross(Complex outside, Complex inside, double radius) {
    Complex turn = index.times(mode.azimuthal() / radius);
    Matrix2 coupling = new Matrix2(Complex.ZERO, turn, turn, Complex.ZERO);
    Complex ratio = fibre.square(inside, u).over(fibre.square(outside, u));
    Matrix2 tangential =
        Matrix2.diagonal(outside.square(), Complex.ONE).times(slopes).plus(coupling);
    slopes =
        Matrix2.diagonal(inside.square().inverse(), Complex.ONE)
            .times(tangential.times(ratio).minus(coupling));
  }

  private void carry(Complex medium, double from, double thickness, boolean keep) {
    Complex square = fibre.square(medium, u);
    double radius = from;
    for (double left = thickness; left > 0; ) {
      double length = Math.min(left, RadialStep.longest(mode.azimuthal(), square, radius));
      RadialStep step = RadialStep.of(mode.azimuthal(), square, radius, -length);
      Matrix2 values = step.values(slopes);
      if (keep) {
        nodes.add(new Node(radius, length, medium, slopes, values));
      }
      slopes = step.slopes(slopes).times(values.inverse());
      product = product.times(part(values));
      double size = product.abs();
      product = product.times(1 / size);
      logScale += Math.log(size);
      radius -= length;
      left -= length;
    }
  }
}
