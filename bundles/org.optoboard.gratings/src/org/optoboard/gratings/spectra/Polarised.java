package org.optoboard.gratings.spectra;

import java.util.List;
import org.optoboard.api.result.Table;
import org.optoboard.waves.Complex;
import org.optoboard.waves.Matrix2;

/** Light of one polarisation that enters a fibre whose two modes have some indices. */
record Polarised(Jones input, double indexX, double indexY) {
  static final List<Table.Column> COLUMNS =
      List.of(
          Spectrum.REFLECTANCE,
          Spectrum.TRANSMITTANCE,
          new Table.Column("transmittanceDb", "Level, transmitted", "dB"),
          Spectrum.REFLECTED_DELAY,
          Spectrum.TRANSMITTED_DELAY,
          new Table.Column("reflectedDispersionPsPerNm", "Dispersion, reflected", "ps/nm"),
          new Table.Column("reflectedPdlDb", "PDL, reflected", "dB"),
          new Table.Column("transmittedPdlDb", "PDL, transmitted", "dB"));

  /** The numbers of the columns, from the stretch at the wavelengths of {@link Phase#around}. */
  double[] row(List<Scattering> around, double wavelength) {
    Scattering stretch = around.get(1);
    Phase reflected = Phase.of(around, s -> own(s.reflection()), wavelength);
    return new double[] {
      share(stretch.reflection()),
      share(stretch.transmission()),
      10 * Math.log10(share(stretch.transmission())),
      reflected.delay(),
      Phase.of(around, s -> own(s.transmission()), wavelength).delay(),
      reflected.dispersion(),
      dependentLoss(stretch.reflection()),
      dependentLoss(stretch.transmission())
    };
  }

  double share(Matrix2 matrix) {
    return input.through(matrix).power(indexX, indexY) / input.power(indexX, indexY);
  }

  /** The x amplitude, or the y amplitude if no x enters. */
  private Complex own(Matrix2 matrix) {
    return input.x().norm() > 0 ? input.through(matrix).x() : input.through(matrix).y();
  }

  /** The best polarisation over the worst, from the matrix's singular values. */
  private double dependentLoss(Matrix2 matrix) {
    double ratio = Math.sqrt(indexX / indexY);
    Matrix2 power =
        new Matrix2(
            matrix.xx(), matrix.xy().times(ratio), matrix.yx().times(1 / ratio), matrix.yy());
    double mean = Math.max(1, power.norm() / (2 * power.determinant().abs()));
    return mean < 1 + 1e-14 ? 0 : 20 * Math.log10(mean + Math.sqrt(mean * mean - 1));
  }
}
