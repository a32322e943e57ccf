package org.optoboard.gratings.bragg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.optoboard.api.Progress;
import org.optoboard.waves.Bessel;
import org.optoboard.waves.Complex;
import org.optoboard.waves.ComplexRoots;
import org.optoboard.waves.Dispersion;
import org.optoboard.waves.FibreMode;
import org.optoboard.waves.Outputs;
import org.optoboard.waves.Scaled;

/** A mode of a fibre with rings. */
record BraggMode(RingFibre fibre, FibreMode name, Complex u) {
  /** Below this, the imaginary index is lost in rounding. */
  static final double RESOLUTION = 1e-20;

  /** The largest |Im u| that is searched; such a mode is gone within a few wavelengths. */
  private static final double DEEPEST = 1.5;

  /**
   * Finds a mode by its name. Like a step-index fibre's, its u lies between two zeros of J. All
   * zeros there are found, and of those in the right family, the one most in the core is taken.
   */
  static Optional<BraggMode> find(RingFibre fibre, FibreMode name, Progress progress) {
    int order = name.azimuthal();
    int below = name.family() == FibreMode.Family.HE ? name.radial() - 1 : name.radial();
    double[] zeros = Bessel.zeros(order, (below + order / 2.0 + 2) * Math.PI);
    double high = Math.min(zeros[below], 0.99 * fibre.u(0));
    double low = below == 0 ? Math.max(0.05, order - 1.0) : zeros[below - 1];
    double cutOff = Math.max(low, Math.min(high, fibre.u(fibre.outer().re())));
    List<BraggMode> candidates = new ArrayList<>();
    for (boolean radiates : new boolean[] {false, true}) {
      Complex lowerLeft = new Complex(radiates ? cutOff + 1e-9 : low, -DEEPEST);
      Complex upperRight = new Complex(radiates ? high : cutOff - 1e-9, 0.0731);
      if (lowerLeft.re() < upperRight.re()) {
        Function<Complex, Scaled> function =
            u -> new InwardWave(fibre, name, u, radiates, false).characteristic();
        ComplexRoots.within(lowerLeft, upperRight, 0.2, function, progress)
            .roots()
            .forEach(u -> candidates.add(new BraggMode(fibre, name, u)));
      }
    }
    return candidates.stream()
        .filter(
            mode ->
                !name.isHybrid()
                    || mode.field().isLikeHe() == (name.family() == FibreMode.Family.HE))
        .max(Comparator.comparingDouble(mode -> mode.field().coreShare()));
  }

  /** The mode that the secant method reaches from a u, within some distance. */
  static Optional<BraggMode> near(RingFibre fibre, FibreMode name, Complex start, double reach) {
    boolean radiates = radiates(fibre, start);
    Complex u =
        ComplexRoots.near(
            start,
            1e-3 * Math.min(1, reach),
            reach,
            x -> new InwardWave(fibre, name, x, radiates, false).characteristic());
    return Optional.ofNullable(u)
        .filter(x -> radiates(fibre, x) == radiates && x.im() < 1e-9)
        .map(x -> new BraggMode(fibre, name, x));
  }

  /** The same mode at another wavelength, in steps small enough that it cannot be mistaken. */
  Optional<BraggMode> followTo(double wavelength) {
    return followTo(wavelength, 10);
  }

  private Optional<BraggMode> followTo(double wavelength, int halvings) {
    Optional<BraggMode> direct = near(fibre.at(wavelength), name, u, 0.04);
    return direct.isPresent() || halvings == 0
        ? direct
        : followTo((wavelength + fibre.wavelength()) / 2, halvings - 1)
            .flatMap(half -> half.followTo(wavelength, halvings - 1));
  }

  Complex index() {
    return fibre.index(u);
  }

  /** The imaginary index: zero for a bound mode without absorption, and empty below resolution. */
  OptionalDouble imaginary() {
    if (!radiates(fibre, u) && !fibre.absorbs()) {
      return OptionalDouble.of(0);
    }
    return index().im() >= RESOLUTION ? OptionalDouble.of(index().im()) : OptionalDouble.empty();
  }

  OptionalDouble lossDbPerKm() {
    return imaginary().stream()
        .map(part -> 1e5 * Outputs.lossDbPerCm(part, fibre.wavelength()))
        .findAny();
  }

  BraggField field() {
    return new BraggField(new InwardWave(fibre, name, u, radiates(fibre, u), true));
  }

  /** With constant indices, so of the guide alone. */
  Dispersion dispersion() {
    return Dispersion.of(
        w -> followTo(w).map(mode -> mode.index().re()).orElse(Double.NaN),
        fibre.wavelength(),
        4e-5 * fibre.wavelength());
  }

  private static boolean radiates(RingFibre fibre, Complex u) {
    return u.re() > fibre.u(fibre.outer().re());
  }
}
