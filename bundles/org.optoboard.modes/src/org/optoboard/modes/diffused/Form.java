package org.optoboard.modes.diffused;

import java.util.List;

/**
 * Maxwell's equations in a uniform slice as −(A·h′ + B·h)′ + Bᵀ·h′ + G·h = 0, where h and the flux
 * A·h′ + B·h are continuous from slice to slice.
 *
 * @param penalised whether it is Feng's form in the three components of H, with a penalty on their
 *     divergence; the other is in E_y and H_y
 * @param components those that take part; the rest are not coupled to them
 */
record Form(boolean penalised, List<Integer> components) {
  /** The penalty's own solutions then lie below an index of 1/√2, far from any guided mode. */
  private static final double PENALTY = 2;

  /** Which modes a form describes. */
  enum Kind {
    TE,
    TM,
    HYBRID;

    Form form(boolean penalised) {
      return new Form(
          penalised,
          switch (this) {
            case TE -> penalised ? List.of(0, 2) : List.of(0);
            case TM -> List.of(1);
            case HYBRID -> penalised ? List.of(0, 1, 2) : List.of(0, 1);
          });
    }

    /** The squared index that such light sees; modes are bound above that of the substrate. */
    double permittivity(Crystal medium) {
      return switch (this) {
        case TE -> medium.yy();
        case TM -> medium.xx();
        case HYBRID -> Math.max(medium.ordinary(), medium.extraordinary());
      };
    }
  }

  /**
   * The fluxes out of a slice's two faces that values on them cause: near·h₀ + across·h₁, and so
   * on.
   */
  record Stiffness(Block near, Block across, Block far) {
    Stiffness doubled() {
      Block middle = far.plus(1, near).inverse();
      Block inwards = across.times(middle);
      return new Stiffness(
          near.plus(-1, inwards.times(across.transposed())),
          inwards.times(across).times(-1),
          far.plus(-1, across.transposed().times(middle).times(across)));
    }
  }

  /** A slice's stiffness, from its transfer function. */
  Stiffness stiffness(Crystal medium, double index, double thickness) {
    Block transfer =
        (penalised ? feng(medium, index) : penaltyFree(medium, index)).times(thickness).exp();
    Block inverse = transfer.quarter(0, 1).inverse();
    return new Stiffness(
        inverse.times(transfer.quarter(0, 0)),
        inverse.times(-1),
        transfer.quarter(1, 1).times(inverse));
  }

  /** A half space, as a slice that is doubled until its faces no longer feel each other. */
  Stiffness halfSpace(Crystal medium, double index) {
    Stiffness stiffness = stiffness(medium, index, 1);
    for (int i = 0; i < 28; i++) {
      stiffness = stiffness.doubled();
    }
    return stiffness;
  }

  private Block feng(Crystal medium, double n) {
    double determinant = medium.xx() * medium.yy() - medium.xy() * medium.xy();
    double pxx = medium.yy() / determinant;
    double pyy = medium.xx() / determinant;
    double pxy = -medium.xy() / determinant;
    double[][] a = {{PENALTY, 0, 0}, {0, 1 / medium.zz(), 0}, {0, 0, pyy}};
    double[][] b = {{0, 0, -PENALTY * n}, {0, 0, 0}, {-n * pyy, n * pxy, 0}};
    double[][] g = {
      {n * n * pyy - 1, -n * n * pxy, 0},
      {-n * n * pxy, n * n * pxx - 1, 0},
      {0, 0, PENALTY * n * n - 1}
    };
    return firstOrder(a, b, g);
  }

  private Block penaltyFree(Crystal medium, double n) {
    double ratio = medium.xy() / medium.xx();
    double[][] g = {
      {n * n - medium.yy() + medium.xy() * ratio, -n * ratio}, {-n * ratio, n * n / medium.xx() - 1}
    };
    return firstOrder(new double[][] {{1, 0}, {0, 1 / medium.zz()}}, new double[2][2], g);
  }

  /** The matrix of the equations for the values and their fluxes. */
  private Block firstOrder(double[][] a, double[][] b, double[][] g) {
    Block compliance = Block.of(a, components).inverse();
    Block coupling = Block.of(b, components);
    Block drift = compliance.times(coupling);
    return Block.ofQuarters(
        drift.times(-1),
        compliance,
        Block.of(g, components).plus(-1, coupling.transposed().times(drift)),
        drift.transposed());
  }
}
