package org.optoboard.gratings.spectra;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.optoboard.waves.Complex;
import org.optoboard.waves.Matrix2;

/**
 * A Bragg grating in the envelope equations. Along its own axes each section is two scalar
 * gratings, which are integrated in fourth-order Magnus steps and then joined as scattering
 * matrices.
 *
 * @param index the mean effective index
 * @param modulation the amplitude of its cosine
 * @param envelope of that amplitude, against the distance from the middle; null if it is even
 * @param chirp the change of the period per length
 */
record FibreGrating(
    double index,
    double period,
    double modulation,
    @Nullable DoubleUnaryOperator envelope,
    double chirp,
    List<Section> sections) {
  private static final double GAUSS = Math.sqrt(3) / 6;

  /**
   * A stretch whose slow axis lies at an angle from x towards y, and whose cosine has an offset.
   */
  record Section(double length, double birefringence, double axis, double phase) {}

  /** The rows of a table. */
  record Sections(List<Section> list) {}

  /** What a scalar grating does to light from either end. */
  private record Scalar(Complex reflection, Complex transmission, Complex backReflection) {}

  double length() {
    return sections.stream().mapToDouble(Section::length).sum();
  }

  /** Whether one slice for each section is exact. */
  boolean isUniform() {
    return envelope == null && chirp == 0;
  }

  /** Fewer slices than this would alias the detuning, and show peaks that are not there. */
  double fewestSlices(double wavelength) {
    double birefringence =
        sections.stream().mapToDouble(s -> Math.abs(s.birefringence)).max().orElse(0);
    double detuning =
        Math.abs(2 * index / wavelength - 1 / period)
            + (birefringence + Math.abs(modulation)) / wavelength
            + Math.abs(chirp) * length() / (2 * period * period);
    return isUniform() ? 1 : 8 + Math.PI * detuning * length() / 2;
  }

  /** The whole grating, in about so many slices. */
  Scattering at(double wavelength, int slices) {
    double total = length();
    Scattering whole = Scattering.NOTHING;
    double start = -total / 2;
    for (Section section : sections) {
      int own = isUniform() ? 1 : (int) Math.ceil(slices * section.length / total);
      Scalar slow = scalar(section, start, index + section.birefringence / 2, wavelength, own);
      Scalar fast =
          section.birefringence == 0
              ? slow
              : scalar(section, start, index - section.birefringence / 2, wavelength, own);
      Matrix2 transmission = turned(slow.transmission, fast.transmission, section.axis);
      whole =
          whole.then(
              new Scattering(
                  turned(slow.reflection, fast.reflection, section.axis),
                  transmission,
                  turned(slow.backReflection, fast.backReflection, section.axis),
                  transmission));
      start += section.length;
    }
    Complex carrier = Complex.turn(Math.PI * total / period);
    return new Scattering(
        whole.reflection(),
        whole.transmission().times(carrier),
        whole.backReflection().times(carrier.square()),
        whole.backTransmission().times(carrier));
  }

  /**
   * With the chirp's phase taken out of both waves, it is only a change of the detuning. The
   * transfer matrix is [[α, β], [β*, α*]], and its growth is kept apart as a logarithm.
   */
  private Scalar scalar(
      Section section, double start, double ownIndex, double wavelength, int slices) {
    double detuning = 2 * Math.PI * ownIndex / wavelength - Math.PI / period;
    double drift = Math.PI * chirp / (period * period);
    double strength = Math.PI * modulation / wavelength;
    double step = section.length / slices;
    Complex alpha = Complex.ONE;
    Complex beta = Complex.ZERO;
    double logScale = 0;
    for (int i = 0; i < slices; i++) {
      double early = start + step * (i + 0.5 - GAUSS);
      double late = start + step * (i + 0.5 + GAUSS);
      double first = envelope == null ? strength : strength * envelope.applyAsDouble(early);
      double second = envelope == null ? strength : strength * envelope.applyAsDouble(late);
      double a = step * (detuning + drift * (early + late) / 2);
      Complex b =
          new Complex(
              GAUSS
                  * step
                  * step
                  * (second * (detuning + drift * early) - first * (detuning + drift * late)),
              step * (first + second) / 2);
      double square = b.norm() - a * a;
      double rate = Math.sqrt(Math.abs(square));
      double fading = square > 0 ? Math.expm1(-2 * rate) / 2 : 0;
      double odd = rate == 0 ? 1 : (square > 0 ? -fading : Math.sin(rate)) / rate;
      Complex diagonal = new Complex(square > 0 ? 1 + fading : Math.cos(rate), odd * a);
      Complex next = diagonal.times(alpha).plus(b.times(odd).times(beta.conjugate()));
      beta = diagonal.times(beta).plus(b.times(odd).times(alpha.conjugate()));
      alpha = next;
      logScale += square > 0 ? rate : 0;
      if (alpha.norm() < 1e-100 || alpha.norm() > 1e100) {
        double size = alpha.abs();
        alpha = alpha.times(1 / size);
        beta = beta.times(1 / size);
        logScale += Math.log(size);
      }
    }
    double before = section.phase - drift * start * start;
    double after = section.phase - drift * Math.pow(start + section.length, 2);
    Complex inverse = alpha.conjugate().inverse();
    return new Scalar(
        beta.conjugate().negated().times(inverse).times(Complex.turn(-before)),
        inverse.times(Math.exp(-logScale)).times(Complex.turn((after - before) / 2)),
        beta.times(inverse).times(Complex.turn(after)));
  }

  private static Matrix2 turned(Complex slow, Complex fast, double axis) {
    double cos = Math.cos(axis);
    double sin = Math.sin(axis);
    Complex across = slow.minus(fast).times(sin * cos);
    return new Matrix2(
        slow.times(cos * cos).plus(fast.times(sin * sin)),
        across,
        across,
        slow.times(sin * sin).plus(fast.times(cos * cos)));
  }
}
