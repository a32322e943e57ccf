package org.optoboard.modes.fibre;

import org.optoboard.waves.Bessel;
import org.optoboard.waves.FibreMode;
import org.optoboard.waves.StepFibre;

/**
 * The transverse electric field of a step-index fibre's mode, against the radius over the core's.
 */
record FibreField(StepFibre.Solution solution, double contrast) {
  /** The radial component, which goes as cos mφ; of an LP mode, the whole field. */
  double radial(double radius) {
    return component(radius, -1);
  }

  /** The component around the axis, which goes as sin mφ. */
  double azimuthal(double radius) {
    return solution.mode().family() == FibreMode.Family.LP ? 0 : component(radius, 1);
  }

  double intensity(double x, double y) {
    double radius = Math.hypot(x, y);
    double angle = solution.mode().azimuthal() * Math.atan2(y, x);
    double around = solution.mode().family() == FibreMode.Family.TE ? 1 : Math.sin(angle);
    return Math.pow(radial(radius) * Math.cos(angle), 2) + Math.pow(azimuthal(radius) * around, 2);
  }

  /** The larger of the two components. */
  double main(double radius) {
    return solution.mode().family() == FibreMode.Family.TE ? azimuthal(radius) : radial(radius);
  }

  private double component(double radius, int sign) {
    int m = solution.mode().azimuthal();
    return switch (solution.mode().family()) {
      case LP -> matched(m, radius);
      case TE -> sign > 0 ? matched(1, radius) : 0;
      case TM -> sign > 0 ? 0 : matched(1, radius) * (radius > 1 ? contrast : 1);
      case HE, EH -> hybrid(m, radius, sign);
    };
  }

  /** J in the core, and the K that continues it. */
  private double matched(int order, double radius) {
    return radius <= 1
        ? Bessel.j(order, solution.u() * radius).at()
        : Bessel.j(order, solution.u()).at() * decayed(order, order, radius);
  }

  private double hybrid(int m, double radius, int sign) {
    double u = solution.u();
    double w = solution.w();
    Bessel.Triple edge = Bessel.j(m, u);
    double inner = (edge.below() - edge.above()) / (2 * u * edge.at());
    double mix = m * (1 + w * w / (u * u)) / (w * w * inner - w * Bessel.kRatio(m, w) - m);
    if (radius <= 1) {
      Bessel.Triple j = Bessel.j(m, u * radius);
      return (1 - mix) * j.below() + sign * (1 + mix) * j.above();
    }
    return u
        * edge.at()
        / w
        * ((1 - mix) * decayed(m - 1, m, radius) - sign * (1 + mix) * decayed(m + 1, m, radius));
  }

  private double decayed(int order, int edgeOrder, double radius) {
    return Math.exp(
        Bessel.logK(order, solution.w() * radius) - Bessel.logK(edgeOrder, solution.w()));
  }
}
