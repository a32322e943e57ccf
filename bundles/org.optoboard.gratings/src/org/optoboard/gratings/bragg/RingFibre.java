package org.optoboard.gratings.bragg;

import java.util.List;
import org.optoboard.waves.Complex;
import org.optoboard.waves.Film;

/**
 * A core with rings in an endless medium, at one wavelength. Modes are told by u, the core's
 * transverse wave number times its radius, which keeps its digits where N is close to the index.
 */
record RingFibre(Complex core, double radius, List<Film> rings, Complex outer, double wavelength) {
  double waveNumber() {
    return 2 * Math.PI / wavelength;
  }

  RingFibre at(double otherWavelength) {
    return new RingFibre(core, radius, rings, outer, otherWavelength);
  }

  RingFibre with(List<Film> otherRings) {
    return new RingFibre(core, radius, otherRings, outer, wavelength);
  }

  Complex index(Complex u) {
    return core.square().minus(u.times(1 / (waveNumber() * radius)).square()).sqrt();
  }

  /** The u of a real effective index. */
  double u(double index) {
    return waveNumber()
        * radius
        * Math.sqrt(Math.max(0, (core.re() - index) * (core.re() + index)));
  }

  /** κ² in a medium. Where it would vanish, it is nudged off that removable singularity. */
  Complex square(Complex medium, Complex u) {
    Complex square =
        medium
            .minus(core)
            .times(medium.plus(core))
            .times(waveNumber() * waveNumber())
            .plus(u.times(1 / radius).square());
    return square.norm() < 1e-24 ? Complex.of(1e-12) : square;
  }

  double outerRadius() {
    return radius + rings.stream().mapToDouble(Film::thickness).sum();
  }

  boolean absorbs() {
    return core.im() > 0
        || outer.im() > 0
        || rings.stream().anyMatch(ring -> ring.index().im() > 0);
  }
}
