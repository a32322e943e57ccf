package org.optoboard.gratings.spectra;

import org.optoboard.waves.Matrix2;

/** A 4 × 4 matrix on the forward and the backward Jones vector, in blocks. */
record Transfer(Matrix2 ff, Matrix2 fb, Matrix2 bf, Matrix2 bb) {
  static final Transfer IDENTITY =
      new Transfer(Matrix2.IDENTITY, Matrix2.ZERO, Matrix2.ZERO, Matrix2.IDENTITY);

  Transfer times(Transfer m) {
    return new Transfer(
        ff.times(m.ff).plus(fb.times(m.bf)), ff.times(m.fb).plus(fb.times(m.bb)),
        bf.times(m.ff).plus(bb.times(m.bf)), bf.times(m.fb).plus(bb.times(m.bb)));
  }

  /** The identity plus a multiple of this. */
  Transfer step(double factor) {
    return new Transfer(
        Matrix2.IDENTITY.plus(ff.times(factor)),
        fb.times(factor),
        bf.times(factor),
        Matrix2.IDENTITY.plus(bb.times(factor)));
  }

  /**
   * The stretch over which this is the constant matrix of the equations: its exponential, doubled
   * up.
   */
  Scattering over(double length) {
    int doublings =
        Math.max(
            0,
            Math.getExponent(length * Math.sqrt(ff.norm() + fb.norm() + bf.norm() + bb.norm()))
                + 1);
    Transfer sum = IDENTITY;
    for (int order = 18; order > 0; order--) {
      sum = times(sum).step(Math.scalb(length, -doublings) / order);
    }
    Scattering stretch = sum.scattering();
    for (int i = 0; i < doublings; i++) {
      stretch = stretch.then(stretch);
    }
    return stretch;
  }

  Scattering scattering() {
    Matrix2 back = bb.inverse();
    Matrix2 reflection = back.times(bf).times(-1);
    return new Scattering(reflection, ff.plus(fb.times(reflection)), fb.times(back), back);
  }
}
