package org.optoboard.gratings.spectra;

import org.optoboard.waves.Matrix2;

/**
 * What a stretch of fibre does to both polarisations, from either end. Unlike transfer matrices,
 * these stay bounded however strong the stretch is.
 */
record Scattering(
    Matrix2 reflection, Matrix2 transmission, Matrix2 backReflection, Matrix2 backTransmission) {
  static final Scattering NOTHING =
      new Scattering(Matrix2.ZERO, Matrix2.IDENTITY, Matrix2.ZERO, Matrix2.IDENTITY);

  /** This stretch and the next (Redheffer's product). */
  Scattering then(Scattering next) {
    Matrix2 forwards = roundTrips(backReflection.times(next.reflection)).times(transmission);
    Matrix2 backwards =
        roundTrips(next.reflection.times(backReflection)).times(next.backTransmission);
    return new Scattering(
        reflection.plus(backTransmission.times(next.reflection).times(forwards)),
        next.transmission.times(forwards),
        next.backReflection.plus(next.transmission.times(backReflection).times(backwards)),
        backTransmission.times(backwards));
  }

  Scattering repeated(int times) {
    Scattering whole = NOTHING;
    Scattering power = this;
    for (int left = times; left > 0; left /= 2) {
      whole = left % 2 == 1 ? whole.then(power) : whole;
      power = power.then(power);
    }
    return whole;
  }

  /**
   * A cavity between perfect mirrors would be singular; its line is narrower than doubles resolve.
   */
  private static Matrix2 roundTrips(Matrix2 once) {
    Matrix2 rest = Matrix2.IDENTITY.minus(once);
    return (rest.determinant().norm() < 1e-70 ? rest.plus(Matrix2.IDENTITY.times(1e-15)) : rest)
        .inverse();
  }
}
