package org.optoboard.gratings.spectra;

import java.util.List;
import org.optoboard.api.Progress;
import org.optoboard.waves.Complex;
import org.optoboard.waves.Matrix2;

/**
 * The four fundamental modes of a fibre, x and y in both directions, coupled by a change of the
 * permittivity tensor. No term is dropped for oscillating fast.
 *
 * @param overlap the share of the modes' power in which the permittivity changes
 */
record PerturbedFibre(
    double indexX, double indexY, double overlap, List<Segment> segments, int repeats) {
  /** A uniform stretch, with the change of its relative permittivity. */
  record Segment(double length, Matrix2 change) {}

  /** The rows of a table. */
  record Segments(List<Segment> list) {}

  double length() {
    return repeats * segments.stream().mapToDouble(Segment::length).sum();
  }

  Scattering exact(double wavelength) {
    double k = 2 * Math.PI / wavelength;
    Matrix2 own = Matrix2.real(k * indexX, 0, 0, k * indexY).times(Complex.I);
    Scattering period = Scattering.NOTHING;
    for (Segment segment : segments) {
      Matrix2 coupling = coupling(segment, k);
      period =
          period.then(
              new Transfer(
                      own.plus(coupling),
                      coupling,
                      coupling.times(-1),
                      own.plus(coupling).times(-1))
                  .over(segment.length));
    }
    return period.repeated(repeats);
  }

  /** Explicit Euler steps on the envelopes. A step that starts on a boundary does not couple. */
  Scattering euler(double wavelength, double step, Progress progress) {
    double k = 2 * Math.PI / wavelength;
    Transfer total = Transfer.IDENTITY;
    double start = 0;
    for (int i = 0; i < repeats * segments.size(); i++) {
      Segment segment = segments.get(i % segments.size());
      Matrix2 coupling = coupling(segment, k);
      long last =
          coupling.norm() == 0 ? 0 : (long) Math.ceil((start + segment.length) / step - 1e-6);
      for (long n = (long) Math.floor(start / step + 1e-6) + 1; n < last; n++) {
        if (n % 4096 == 0) {
          progress.check();
        }
        Matrix2 ahead = phases(k * step * (double) n);
        Matrix2 behind = phases(-k * step * (double) n);
        Matrix2 forwards = behind.times(coupling);
        Matrix2 backwards = ahead.times(coupling).times(-1);
        total =
            new Transfer(
                    forwards.times(ahead),
                    forwards.times(behind),
                    backwards.times(ahead),
                    backwards.times(behind))
                .step(step)
                .times(total);
      }
      start += segment.length;
    }
    return new Transfer(phases(k * start), Matrix2.ZERO, Matrix2.ZERO, phases(-k * start))
        .times(total)
        .scattering();
  }

  /** What the unperturbed forward modes gain over a length times k₀. */
  Matrix2 phases(double depth) {
    return Matrix2.diagonal(Complex.turn(depth * indexX), Complex.turn(depth * indexY));
  }

  private Matrix2 coupling(Segment segment, double k) {
    return Matrix2.real(1 / indexX, 0, 0, 1 / indexY)
        .times(segment.change)
        .times(new Complex(0, k * overlap / 2));
  }
}
