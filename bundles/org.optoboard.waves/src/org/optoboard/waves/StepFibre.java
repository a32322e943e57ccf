package org.optoboard.waves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.optoboard.api.Progress;

/**
 * The guided modes of a round core in an endless cladding. Each mode has a bracket between zeros of
 * Bessel functions, so none is missed or found twice. An instance belongs to one thread.
 */
public final class StepFibre {
  /** The least ln(w/u). At cut-off, w vanishes exponentially for HE1,p and LP0,p. */
  private static final double AT_CUT_OFF = -140;

  private final double core;
  private final double cladding;
  private final double apertureSquare;
  private final double v;
  private final Map<Integer, double[]> zeros = new HashMap<>();

  /** A mode with its transverse wave numbers in core and cladding, times the radius. */
  public record Solution(FibreMode mode, double u, double w) {
    /** The normalised index. */
    public double b() {
      return w * w / (u * u + w * w);
    }

    /** The share of an LP mode's power that is in the core. */
    public double confinement() {
      int order = mode.azimuthal();
      return 1 - (1 - b()) * (1 - Bessel.kRatio(order + 1, w) / Bessel.kRatio(order, w));
    }
  }

  /** Makes one. If the core's index is not above the cladding's, it has no modes. */
  public StepFibre(double core, double cladding, double radius, double wavelength) {
    this.core = core;
    this.cladding = cladding;
    apertureSquare = Math.max(0, (core - cladding) * (core + cladding));
    v = 2 * Math.PI * radius / wavelength * Math.sqrt(apertureSquare);
  }

  /** The normalised frequency. */
  public double v() {
    return v;
  }

  /** The effective index. */
  public double index(Solution solution) {
    return Math.sqrt(cladding * cladding + solution.b() * apertureSquare);
  }

  /** The group index without material dispersion. */
  public double groupIndex(Solution solution) {
    double slope;
    if (solution.mode.family() == FibreMode.Family.LP) {
      slope = 2 * (solution.confinement() - solution.b());
    } else {
      double step = 1e-5 / Math.max(1, Math.sqrt(v));
      double once = solve(solution.mode, v * (1 + step)).b();
      slope =
          (4 * once - 3 * solution.b() - solve(solution.mode, v * (1 + 2 * step)).b()) / (2 * step);
    }
    return index(solution) + apertureSquare * slope / (2 * index(solution));
  }

  /** All exact modes, or all LP modes, by falling index. */
  public List<Solution> modes(boolean exact, Progress progress) {
    List<Solution> modes = new ArrayList<>();
    for (int order = 0; order <= v + 2; order++) {
      progress.check();
      List<FibreMode.Family> families =
          !exact
              ? List.of(FibreMode.Family.LP)
              : order == 0
                  ? List.of(FibreMode.Family.TE, FibreMode.Family.TM)
                  : List.of(FibreMode.Family.HE, FibreMode.Family.EH);
      for (FibreMode.Family family : families) {
        for (int radial = 1; cutOff(new FibreMode(family, order, radial)) < v; radial++) {
          modes.add(solve(new FibreMode(family, order, radial)));
        }
      }
    }
    modes.sort(Comparator.comparingDouble(solution -> -solution.b()));
    return modes;
  }

  /** The V below which a mode is not guided. */
  public double cutOff(FibreMode mode) {
    int m = mode.azimuthal();
    int p = mode.radial();
    return switch (mode.family()) {
      case TE, TM, EH -> zero(m, p);
      case LP -> m == 0 ? zero(1, p - 1) : zero(m - 1, p);
      case HE -> {
        double weight = (core * core / (cladding * cladding) + 1) * (m - 1);
        yield m == 1
            ? zero(1, p - 1)
            : Roots.between(
                p == 1 ? m - 1 : zero(m, p - 1),
                zero(m, p),
                x -> {
                  Bessel.Triple j = Bessel.j(m, x);
                  return weight * j.below() - x * j.at();
                });
      }
    };
  }

  /** A mode, which must be guided. */
  public Solution solve(FibreMode mode) {
    return solve(mode, v);
  }

  /** A mode of a fibre of the same materials at another V, which must be above its cut-off. */
  public Solution solve(FibreMode mode, double frequency) {
    int m = mode.azimuthal();
    int p = mode.radial();
    double low =
        mode.family() == FibreMode.Family.HE && m > 1
            ? (p == 1 ? m - 1 : zero(m, p - 1))
            : cutOff(mode);
    double high =
        switch (mode.family()) {
          case TE, TM -> zero(1, p);
          case EH -> zero(m, p + 1);
          case HE, LP -> zero(m, p);
        };
    DoubleFunction<Solution> at =
        t -> {
          double u = frequency / Math.sqrt(1 + Math.exp(2 * t));
          return new Solution(mode, u, u * Math.exp(t));
        };
    double from = logRatio(high, frequency);
    double to = logRatio(Math.max(low, 1e-3 * Math.min(1, frequency)), frequency);
    DoubleUnaryOperator mismatch = t -> mismatch(at.apply(t));
    boolean bracketed = mismatch.applyAsDouble(from) > 0 != mismatch.applyAsDouble(to) > 0;
    return at.apply(bracketed ? Roots.between(from, to, mismatch) : from);
  }

  private static double logRatio(double u, double frequency) {
    return u >= frequency ? AT_CUT_OFF : Math.log((frequency - u) * (frequency + u) / (u * u)) / 2;
  }

  /** The eigenvalue equation, multiplied through by J so that it has no poles. */
  private double mismatch(Solution trial) {
    int m = trial.mode.azimuthal();
    double u = trial.u;
    double w = trial.w;
    Bessel.Triple j = Bessel.j(m, u);
    return switch (trial.mode.family()) {
      case LP -> u * j.below() + w * Bessel.kRatio(m, w) * j.at();
      case TE -> u * j.at() + w * Bessel.kRatio(1, w) * j.above();
      case TM ->
          u * j.at() + w * Bessel.kRatio(1, w) * j.above() * core * core / (cladding * cladding);
      case HE, EH -> hybridMismatch(trial, j);
    };
  }

  /**
   * The equation is a quadratic in J′/(uJ). Its larger root is EH. The smaller, HE, would cancel
   * near cut-off, and is taken from the product of the roots. Terms in 1/w² are scaled by w².
   */
  private double hybridMismatch(Solution trial, Bessel.Triple j) {
    int m = trial.mode.azimuthal();
    double u = trial.u;
    double w = trial.w;
    double index = index(trial);
    double ratio = Bessel.kRatio(m, w);
    double decay = w * ratio + m;
    double coupling = m * index * (1 + w * w / (u * u));
    double contrast = apertureSquare / (2 * core * core);
    double larger = (1 - contrast) * decay + Math.hypot(contrast * decay, coupling / core);
    double derivative = j.below() - m * j.at() / u;
    if (trial.mode.family() == FibreMode.Family.EH) {
      return w * w * derivative - u * j.at() * larger;
    }
    double difference =
        cladding * ratio / w
            - m * apertureSquare / ((u * u + w * w) * (index + cladding))
            - m * index / (u * u);
    return derivative
        - u * j.at() * difference * (cladding * decay + coupling) / (core * core * larger);
  }

  private double zero(int order, int number) {
    double[] known = zeros.getOrDefault(order, new double[0]);
    while (known.length < number) {
      known =
          Bessel.zeros(order, Math.max(v, known.length == 0 ? 0 : known[known.length - 1] + 10));
      zeros.put(order, known);
    }
    return number == 0 ? 0 : known[number - 1];
  }
}
