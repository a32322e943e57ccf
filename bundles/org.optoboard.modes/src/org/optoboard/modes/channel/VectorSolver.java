package org.optoboard.modes.channel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.optoboard.api.InputException;
import org.optoboard.api.Progress;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.FieldMap;
import org.optoboard.modes.planar.Polarisation;
import org.optoboard.waves.Outputs;

/** Solves a rib on finer and finer meshes, and extrapolates, until the result stays put. */
final class VectorSolver {
  private static final List<Integer> REFINEMENTS = List.of(2, 3, 4, 6, 8, 12);

  private VectorSolver() {}

  /**
   * A guided mode.
   *
   * @param error how far the last mesh moved the extrapolated index
   */
  record Mode(String label, double index, double error, VectorField field) {}

  /** The guided modes among the first few, by falling index. */
  static List<Mode> modes(Rib rib, int wanted, double tolerance, Progress progress)
      throws InputException {
    List<Mode> modes = new ArrayList<>();
    if (rib.aperture() > 0) {
      int each = Math.max(1, Math.min(wanted - 1, wanted / 2 + 2));
      modes.addAll(symmetric(rib, true, each, tolerance, progress.step(0, 0.5)));
      modes.addAll(symmetric(rib, false, each, tolerance, progress.step(0.5, 1)));
    }
    modes.removeIf(mode -> mode.index <= rib.cutOff(mode.field.polarisation()));
    modes.sort(Comparator.comparingDouble(mode -> -mode.index));
    Map<String, Integer> seen = new HashMap<>();
    return modes.stream()
        .limit(wanted)
        .map(
            m ->
                new Mode(
                    m.label + "′".repeat(seen.merge(m.label, 1, Integer::sum) - 1),
                    m.index,
                    m.error,
                    m.field))
        .toList();
  }

  /** Modes of one symmetry keep their order from mesh to mesh. */
  private static List<Mode> symmetric(
      Rib rib, boolean electric, int wanted, double tolerance, Progress progress)
      throws InputException {
    double lowest = Math.pow(Math.min(rib.cutOff(Polarisation.TE), rib.cutOff(Polarisation.TM)), 2);
    double shift = Math.pow(rib.slabIndex(rib.height(), Polarisation.TE).orElse(rib.core()), 2);
    List<Mode> modes = List.of();
    int before = 0;
    for (int refinement : REFINEMENTS) {
      double above = shift + 0.05 * (shift - lowest) + 1e-9;
      List<VectorField> fields =
          rib.section(refinement, electric)
              .modes(wanted, Math.min(above, rib.core() * rib.core()), lowest, progress);
      if (fields == null) {
        throw new InputException("the search for modes did not converge; ask for fewer");
      }
      modes = extrapolated(modes, fields, before, refinement);
      before = refinement;
      progress.report(Math.pow(refinement / 12.0, 2));
      if (refinement > REFINEMENTS.get(1)
          && modes.stream().allMatch(mode -> mode.error <= tolerance)) {
        break;
      }
    }
    return modes;
  }

  private static List<Mode> extrapolated(
      List<Mode> coarse, List<VectorField> fields, int before, int refinement) {
    List<Mode> modes = new ArrayList<>();
    for (VectorField field : fields) {
      double index = field.index();
      double error = 1;
      if (modes.size() < coarse.size()) {
        Mode earlier = coarse.get(modes.size());
        index +=
            (field.index() - earlier.field.index())
                / (Math.pow((double) refinement / before, 2) - 1);
        error = Math.abs(index - earlier.index);
      }
      modes.add(new Mode(field.label(), index, error, field));
    }
    return modes;
  }

  /** The picture of a mode, with the rib's foot at height 0. */
  static FieldMap map(Rib rib, Mode mode, int number) {
    double k = 2 * Math.PI / rib.wavelength();
    double margin =
        Math.min(
            3 * Math.max(rib.width(), rib.height()),
            0.1 * rib.height()
                + 2
                    / (k
                        * Math.sqrt(
                            Math.pow(mode.index, 2)
                                - Math.pow(rib.cutOff(mode.field.polarisation()), 2))));
    double below =
        Math.min(
            margin,
            0.1 * rib.height()
                + 2
                    / (k
                        * Math.sqrt(
                            Math.pow(mode.index, 2)
                                - Math.pow(Math.max(rib.substrate(), rib.cover()), 2))));
    return Outputs.intensity(
        "mode" + number,
        mode.label,
        new FieldMap.Side(
            new Axis("Across", "µm"), -rib.width() / 2 - margin, rib.width() / 2 + margin, 120),
        new FieldMap.Side(new Axis("Above the substrate", "µm"), -below, rib.height() + below, 90),
        (x, y) -> mode.field.intensity(k * x, k * y));
  }
}
