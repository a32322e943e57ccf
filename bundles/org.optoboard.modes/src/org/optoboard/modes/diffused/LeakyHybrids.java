package org.optoboard.modes.diffused;

import org.jspecify.annotations.Nullable;
import org.optoboard.waves.Complex;
import org.optoboard.waves.ComplexRoots;
import org.optoboard.waves.Matrix2;
import org.optoboard.waves.Scaled;

/**
 * The hybrid modes that lie between the substrate's two indices, and so leak into its slower wave.
 * They are zeros of the form in E_y and H_y, for a complex index.
 */
record LeakyHybrids(Slices guide) {
  /** The mode near a real index, or null if there is none within reach. */
  @Nullable Complex near(Complex start, double reach) {
    return ComplexRoots.near(start, reach * 1e-3, reach, index -> determinant(index, start.re()));
  }

  /**
   * Carries the admittance of the substrate's two solutions up, with the determinant of their
   * values.
   */
  private Scaled determinant(Complex index, double level) {
    Matrix2 admittance = halfSpace(guide.substrate(), index, level);
    Complex product = Complex.ONE;
    double logScale = 0;
    for (Slices.Slice slice : guide.slices()) {
      Matrix2 weight = Matrix2.real(1, 0, 0, 1 / slice.medium().zz());
      Matrix2 rates = squaredRates(slice.medium(), index);
      Matrix2 scaled = rates.times(slice.thickness() * slice.thickness());
      Matrix2 even = Matrix2.IDENTITY;
      Matrix2 odd = Matrix2.IDENTITY;
      for (int order = 22; order > 0; order -= 2) {
        even = Matrix2.IDENTITY.plus(scaled.times(even).times(1.0 / (order * (order - 1))));
        odd = Matrix2.IDENTITY.plus(scaled.times(odd).times(1.0 / (order * (order + 1))));
      }
      odd = odd.times(slice.thickness());
      for (int i = 0; i < slice.repeats(); i++) {
        Matrix2 slope = weight.inverse().times(admittance);
        Matrix2 values = even.plus(odd.times(slope));
        admittance = weight.times(rates.times(odd).plus(even.times(slope))).times(values.inverse());
        product = product.times(values.determinant());
        logScale += Math.log(product.abs());
        product = product.times(1 / product.abs());
      }
    }
    return new Scaled(
        product.times(admittance.plus(halfSpace(guide.cover(), index, level)).determinant()),
        logScale);
  }

  /** The matrix M of (E_y, H_y)″ = M·(E_y, H_y). */
  private static Matrix2 squaredRates(Crystal medium, Complex index) {
    double ratio = medium.xy() / medium.xx();
    Complex square = index.square();
    return new Matrix2(
        square.plus(medium.xy() * ratio - medium.yy()),
        index.times(-ratio),
        index.times(-ratio * medium.zz()),
        square.times(1 / medium.xx()).plus(-1).times(medium.zz()));
  }

  /** The root of M whose eigenvalues are the ordinary and extraordinary decay rates. */
  private static Matrix2 halfSpace(Crystal medium, Complex index, double level) {
    Complex ordinary = decay(index, medium.ordinary(), level);
    Complex extraordinary =
        decay(index, medium.extraordinary(), level).times(Math.sqrt(medium.zz() / medium.xx()));
    Matrix2 root =
        squaredRates(medium, index)
            .plus(Matrix2.IDENTITY.times(ordinary.times(extraordinary)))
            .times(ordinary.plus(extraordinary).inverse());
    return Matrix2.real(1, 0, 0, 1 / medium.zz()).times(root);
  }

  private static Complex decay(Complex index, double permittivity, double level) {
    Complex square = index.square().plus(-permittivity);
    return level * level > permittivity
        ? square.sqrt()
        : square.negated().sqrt().timesI().negated();
  }
}
