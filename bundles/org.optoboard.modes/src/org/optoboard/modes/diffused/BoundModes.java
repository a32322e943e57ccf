package org.optoboard.modes.diffused;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.optoboard.api.Progress;

/**
 * The bound modes of sliced guide. The slices' stiffnesses assemble into one symmetric matrix R(N).
 * Modes are the zeros of its determinant, and its negative pivots count the modes above N.
 */
final class BoundModes {
  /** A mode closer to its cut-off than this is not found. */
  private static final double CUT_OFF = 1e-11;

  private final Slices guide;
  private final Form.Kind kind;
  private final Form form;

  BoundModes(Slices guide, Form.Kind kind, boolean penalised) {
    this.guide = guide;
    this.kind = kind;
    form = kind.form(penalised);
  }

  /** The elimination of R(N), from the substrate up. */
  private final class Elimination {
    final double index;
    final List<Block> descents = new ArrayList<>();
    final Block surface;
    int count;
    double logDeterminant;

    Elimination(double index, boolean keep) {
      this.index = index;
      Block below = form.halfSpace(guide.substrate(), index).far();
      for (Slices.Slice slice : guide.slices()) {
        Form.Stiffness stiffness = form.stiffness(slice.medium(), index, slice.thickness());
        Block back = stiffness.across().transposed();
        for (int i = 0; i < slice.repeats(); i++) {
          Block descent =
              below.plus(1, stiffness.near()).inverse(this::pivot).times(stiffness.across());
          below = stiffness.far().plus(-1, back.times(descent));
          if (keep) {
            descents.add(descent.times(-1));
          }
        }
      }
      surface = below.plus(1, form.halfSpace(guide.cover(), index).near()).inverse(this::pivot);
    }

    private void pivot(double value) {
      count += value < 0 ? 1 : 0;
      logDeterminant += Math.log(Math.abs(value));
    }
  }

  /** The effective indices, falling. */
  List<Double> indices(Progress progress) {
    double low =
        Math.sqrt(Math.max(kind.permittivity(guide.substrate()), guide.cover().zz())) + CUT_OFF;
    double high = Math.sqrt(guide.highest(kind::permittivity));
    List<Double> indices = new ArrayList<>();
    if (high > low) {
      isolate(new Elimination(low, false), new Elimination(high, false), indices, progress);
    }
    return indices;
  }

  private void isolate(Elimination low, Elimination high, List<Double> indices, Progress progress) {
    progress.check();
    int inside = low.count - high.count;
    if (inside > 1 && high.index - low.index < 1e-14) {
      indices.addAll(Collections.nCopies(inside, low.index));
    } else if (inside == 1 && high.index - low.index < 1e-14 + 0.05 * Math.abs(high.index)) {
      indices.add(root(low, high));
    } else if (inside > 0) {
      Elimination middle = new Elimination((low.index + high.index) / 2, false);
      isolate(middle, high, indices, progress);
      isolate(low, middle, indices, progress);
    }
  }

  /** The determinant's steady exponential trend is divided out, so that Brent's method is quick. */
  private double root(Elimination low, Elimination high) {
    double trend = (high.logDeterminant - low.logDeterminant) / (high.index - low.index);
    return new BrentSolver(1e-15, 1e-13, 0)
        .solve(
            500,
            index -> {
              Elimination at =
                  index == low.index
                      ? low
                      : index == high.index ? high : new Elimination(index, false);
              double size =
                  Math.exp(
                      Math.max(
                          -300,
                          Math.min(
                              300,
                              at.logDeterminant
                                  - low.logDeterminant
                                  - trend * (index - low.index))));
              return at.count > high.count ? size : -size;
            },
            low.index,
            high.index);
  }

  /** A mode's components on the faces of the slices, from the surface down. */
  List<double[]> field(double index) {
    Elimination at = new Elimination(index, true);
    double[] values = new double[at.surface.size];
    Arrays.setAll(values, i -> 1 + 0.37 * i);
    values = at.surface.times(at.surface.times(values));
    double size = Arrays.stream(values).map(Math::abs).sum();
    List<double[]> field =
        new ArrayList<>(List.of(Arrays.stream(values).map(value -> value / size).toArray()));
    for (int i = at.descents.size() - 1; i >= 0; i--) {
      field.add(at.descents.get(i).times(field.get(field.size() - 1)));
    }
    return field;
  }
}
