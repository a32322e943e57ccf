package org.optoboard.waves;

/** A complex number: a value that the compiler can keep in registers, with no special cases. */
public record Complex(double re, double im) {
  public static final Complex ZERO = new Complex(0, 0);
  public static final Complex ONE = new Complex(1, 0);
  public static final Complex I = new Complex(0, 1);

  /** A real number. */
  public static Complex of(double re) {
    return new Complex(re, 0);
  }

  /** exp(i·angle). */
  public static Complex turn(double angle) {
    return new Complex(Math.cos(angle), Math.sin(angle));
  }

  public Complex plus(Complex z) {
    return new Complex(re + z.re, im + z.im);
  }

  public Complex plus(double x) {
    return new Complex(re + x, im);
  }

  public Complex minus(Complex z) {
    return new Complex(re - z.re, im - z.im);
  }

  public Complex times(Complex z) {
    return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
  }

  public Complex times(double x) {
    return new Complex(re * x, im * x);
  }

  /** The product with i. */
  public Complex timesI() {
    return new Complex(-im, re);
  }

  public Complex over(Complex z) {
    return times(z.inverse());
  }

  /** 1/z; for magnitudes between 1e-150 and 1e150. */
  public Complex inverse() {
    double scale = 1 / norm();
    return new Complex(re * scale, -im * scale);
  }

  public Complex negated() {
    return new Complex(-re, -im);
  }

  public Complex conjugate() {
    return new Complex(re, -im);
  }

  public Complex square() {
    return times(this);
  }

  /** The squared magnitude. */
  public double norm() {
    return re * re + im * im;
  }

  public double abs() {
    double norm = norm();
    return norm > 1e-290 && norm < 1e290 ? Math.sqrt(norm) : Math.hypot(re, im);
  }

  public double arg() {
    return Math.atan2(im, re);
  }

  /** The root whose real part is not negative. A tiny part keeps its digits. */
  public Complex sqrt() {
    double larger = Math.sqrt((abs() + Math.abs(re)) / 2);
    if (larger == 0) {
      return ZERO;
    }
    double smaller = im / (2 * larger);
    return re >= 0
        ? new Complex(larger, smaller)
        : new Complex(Math.abs(smaller), im < 0 ? -larger : larger);
  }

  public Complex exp() {
    return turn(im).times(Math.exp(re));
  }

  public Complex log() {
    return new Complex(Math.log(abs()), arg());
  }

  public boolean isFinite() {
    return Double.isFinite(re) && Double.isFinite(im);
  }
}
