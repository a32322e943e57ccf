package org.optoboard.waves;

/** A complex 2 × 2 matrix, by rows. */
public record Matrix2(Complex xx, Complex xy, Complex yx, Complex yy) {
  public static final Matrix2 ZERO = diagonal(Complex.ZERO, Complex.ZERO);
  public static final Matrix2 IDENTITY = diagonal(Complex.ONE, Complex.ONE);

  public static Matrix2 diagonal(Complex xx, Complex yy) {
    return new Matrix2(xx, Complex.ZERO, Complex.ZERO, yy);
  }

  public static Matrix2 real(double xx, double xy, double yx, double yy) {
    return new Matrix2(Complex.of(xx), Complex.of(xy), Complex.of(yx), Complex.of(yy));
  }

  public Matrix2 plus(Matrix2 m) {
    return new Matrix2(xx.plus(m.xx), xy.plus(m.xy), yx.plus(m.yx), yy.plus(m.yy));
  }

  public Matrix2 minus(Matrix2 m) {
    return new Matrix2(xx.minus(m.xx), xy.minus(m.xy), yx.minus(m.yx), yy.minus(m.yy));
  }

  public Matrix2 times(Matrix2 m) {
    return new Matrix2(
        xx.times(m.xx).plus(xy.times(m.yx)),
        xx.times(m.xy).plus(xy.times(m.yy)),
        yx.times(m.xx).plus(yy.times(m.yx)),
        yx.times(m.xy).plus(yy.times(m.yy)));
  }

  public Matrix2 times(Complex z) {
    return new Matrix2(xx.times(z), xy.times(z), yx.times(z), yy.times(z));
  }

  public Matrix2 times(double x) {
    return new Matrix2(xx.times(x), xy.times(x), yx.times(x), yy.times(x));
  }

  public Complex determinant() {
    return xx.times(yy).minus(xy.times(yx));
  }

  public Matrix2 inverse() {
    return new Matrix2(yy, xy.negated(), yx.negated(), xx).times(determinant().inverse());
  }

  /** The sum of the entries' squared magnitudes. */
  public double norm() {
    return xx.norm() + xy.norm() + yx.norm() + yy.norm();
  }
}
