package org.optoboard.gratings.spectra;

import java.util.List;
import org.optoboard.api.Parameter;
import org.optoboard.waves.Complex;
import org.optoboard.waves.Inputs;
import org.optoboard.waves.Matrix2;

/** The complex amplitudes of the two polarisations. */
record Jones(Complex x, Complex y) {
  static final Parameter<Jones> INPUT =
      Parameter.of(
          "input",
          Jones.class,
          "1:0",
          "x:y, such as 1:0+1i",
          "Jones vector of the light that enters.",
          Jones::parse);

  private static Jones parse(String text) {
    List<Jones> rows =
        Inputs.rows(
            text,
            2,
            2,
            "x:y",
            row -> new Jones(Inputs.parseComplex(row.get(0)), Inputs.parseComplex(row.get(1))));
    if (rows.size() != 1
        || !(rows.get(0).power(1, 1) > 1e-100 && rows.get(0).power(1, 1) < 1e100)) {
      throw new IllegalArgumentException("it needs one x and one y, and not both zero");
    }
    return rows.get(0);
  }

  Jones through(Matrix2 matrix) {
    return new Jones(
        matrix.xx().times(x).plus(matrix.xy().times(y)),
        matrix.yx().times(x).plus(matrix.yy().times(y)));
  }

  /** The power, where each polarisation has its own effective index. */
  double power(double indexX, double indexY) {
    return indexX * x.norm() + indexY * y.norm();
  }
}
