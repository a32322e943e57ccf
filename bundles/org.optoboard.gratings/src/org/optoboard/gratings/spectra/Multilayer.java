package org.optoboard.gratings.spectra;

import java.util.List;
import org.optoboard.waves.Complex;
import org.optoboard.waves.Film;

/** Flat films between two half spaces, for a plane wave: a chain of transmission lines. */
record Multilayer(double incident, List<Film> films, Complex exit) {
  /** The amplitudes are those of the tangential electric field, at the first and last interface. */
  record Response(Complex reflected, Complex transmitted, double transmittance) {
    double reflectance() {
      return reflected.norm();
    }
  }

  /**
   * Carries the field back from the exit. The growth in opaque films is kept apart as a logarithm.
   */
  Response at(double wavelength, double cosine, boolean parallel) {
    Complex normal = normal(exit, cosine);
    Complex voltage = parallel ? normal : Complex.ONE;
    Complex current = parallel ? exit.square() : normal;
    Complex exitVoltage = voltage;
    double exitPower = voltage.conjugate().times(current).re();
    double logScale = 0;
    for (int i = films.size() - 1; i >= 0; i--) {
      Film film = films.get(i);
      Complex q = normal(film.index(), cosine);
      double depth = 2 * Math.PI / wavelength * film.thickness();
      Complex phase = q.times(depth);
      double fading = Math.expm1(-2 * phase.im()) / 2;
      Complex cos = new Complex(Math.cos(phase.re()) * (1 + fading), Math.sin(phase.re()) * fading);
      Complex sin =
          new Complex(Math.sin(phase.re()) * (1 + fading), -Math.cos(phase.re()) * fading);
      Complex reach = (q.norm() == 0 ? Complex.of(depth) : sin.over(q)).timesI();
      Complex series = parallel ? reach.times(q.square()).over(film.index().square()) : reach;
      Complex shunt = reach.times(parallel ? film.index().square() : q.square());
      Complex before = cos.times(voltage).minus(series.times(current));
      current = cos.times(current).minus(shunt.times(voltage));
      double size = before.abs() + current.abs();
      voltage = before.times(1 / size);
      current = current.times(1 / size);
      logScale += phase.im() + Math.log(size);
    }
    double admittance = parallel ? incident / cosine : incident * cosine;
    Complex forward = voltage.times(admittance).plus(current);
    double kept = Math.exp(-logScale);
    return new Response(
        voltage.times(admittance).minus(current).over(forward),
        exitVoltage.over(forward).times(2 * admittance * kept),
        4 * admittance * exitPower * kept * kept / forward.norm());
  }

  /** The wave number across the films, over k₀; it decays in the direction of travel. */
  private Complex normal(Complex index, double cosine) {
    return index
        .plus(-incident)
        .times(index.plus(incident))
        .plus(Math.pow(incident * cosine, 2))
        .sqrt();
  }
}
