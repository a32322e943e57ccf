package org.optoboard.modes.channel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Arguments;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.api.StandaloneAnalysis;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.modes.planar.PlanarGuide;
import org.optoboard.modes.planar.Polarisation;
import org.optoboard.modes.planar.Stack;
import org.optoboard.waves.Inputs;
import org.optoboard.waves.Outputs;

/** The modes of a rib or a buried channel. */
public final class ChannelModes implements StandaloneAnalysis {
  static final List<Table.Column> COLUMNS =
      List.of(
          Outputs.LABEL,
          Outputs.INDEX,
          new Table.Column("nEffError", "Error estimate", ""),
          new Table.Column("b", "b", ""),
          new Table.Column("teFraction", "TE share", ""),
          Outputs.GROUP_INDEX);

  private static final Parameter<Double> WAVELENGTH = Inputs.wavelength(1150);
  private static final Parameter<Double> CORE = Inputs.index("core", 3.44, "Index of the film.");
  private static final Parameter<Double> SUBSTRATE =
      Inputs.index("substrate", 3.4, "Index below the film.");
  private static final Parameter<Double> COVER =
      Inputs.index("cover", 1, "Index above and beside it.");
  private static final Parameter<Double> WIDTH =
      Inputs.length("width", 3, "Of the rib or channel.");
  private static final Parameter<Double> HEIGHT =
      Inputs.length("height", 1, "The film's whole thickness in the rib.");
  private static final Parameter<Double> SIDE =
      Parameter.number(
          "side", "um", 0, 0, 1e6, "The film's thickness beside the rib; 0 for a channel.");
  private static final Parameter<String> METHOD =
      Parameter.choice(
          "method",
          List.of("full-vector", "effective-index"),
          "Finite differences, or three slabs.");
  private static final Parameter<Integer> MODES =
      Parameter.integer("modes", 2, 1, 40, "Most modes for full-vector.");
  private static final Parameter<Double> TOLERANCE =
      Parameter.number("tolerance", "", 1e-5, 1e-9, 1, "Of the effective index, for full-vector.");

  private static final int MOST_MAPS = 6;
  private static final int MOST_ORDERS = 10_000;

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        WAVELENGTH, CORE, SUBSTRATE, COVER, WIDTH, HEIGHT, SIDE, METHOD, MODES, TOLERANCE);
  }

  @Override
  public Result run(Arguments arguments, boolean plots, Progress progress) throws InputException {
    Rib rib =
        new Rib(
            arguments.get(CORE),
            arguments.get(SUBSTRATE),
            arguments.get(COVER),
            arguments.get(WIDTH),
            arguments.get(HEIGHT),
            arguments.get(SIDE),
            Inputs.micrometres(arguments, WAVELENGTH));
    if (rib.side() >= rib.height()) {
      throw new InputException(
          "side must be thinner than height; a film without a rib is a case for planar-modes");
    }
    if (arguments.get(METHOD).equals("effective-index")) {
      return effectiveIndex(rib);
    }
    Result.Builder result = Result.builder();
    List<VectorSolver.Mode> modes =
        VectorSolver.modes(rib, arguments.get(MODES), arguments.get(TOLERANCE), progress);
    describe(rib, modes, e -> e, plots, result);
    for (VectorSolver.Mode mode : modes) {
      if (mode.error() > arguments.get(TOLERANCE)) {
        result.warning(mode.label() + " has not reached the tolerance on the finest mesh");
      }
      if (mode.index() < rib.cutOff(Polarisation.TE)) {
        result.warning(
            mode.label() + " leaks into the TE mode of the side film; its loss is not computed");
      }
    }
    return result.build();
  }

  /** Adds the table and the maps. The function gives n·n_group of the medium with some n². */
  static void describe(
      Rib rib,
      List<VectorSolver.Mode> modes,
      DoubleUnaryOperator slowness,
      boolean plots,
      Result.Builder result) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (VectorSolver.Mode mode : modes) {
      rows.add(
          Table.row(
              mode.label(),
              mode.index(),
              mode.error(),
              rib.b(mode.index()),
              mode.field().teFraction(),
              groupIndex(mode, slowness)));
      if (plots && rows.size() <= MOST_MAPS) {
        result.map(VectorSolver.map(rib, mode, rows.size()));
      }
    }
    (modes.isEmpty() ? result.warning("no mode is guided") : result)
        .table(new Table("modes", "Modes", COLUMNS, rows));
  }

  static double groupIndex(VectorSolver.Mode mode, DoubleUnaryOperator slowness) {
    return mode.field().mean(slowness) / mode.field().index();
  }

  /** A buried channel has no film at its sides, so the cover's index stands there. */
  private static Result effectiveIndex(Rib rib) {
    Result.Builder result = Result.builder();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Polarisation polarisation : Polarisation.values()) {
      OptionalDouble centre = rib.slabIndex(rib.height(), polarisation);
      OptionalDouble beside =
          rib.side() == 0 && rib.cover() == rib.substrate()
              ? OptionalDouble.of(rib.cover())
              : rib.slabIndex(rib.side(), polarisation);
      String name = polarisation == Polarisation.TE ? "Te" : "Tm";
      result.figure("ribIndex" + name, polarisation + " index under the rib", "", centre);
      result.figure("sideIndex" + name, polarisation + " index beside the rib", "", beside);
      if (centre.isEmpty() || beside.isEmpty()) {
        result.warning(
            "the film "
                + (centre.isEmpty() ? "under" : "beside")
                + " the rib guides no "
                + polarisation
                + " mode, so this method declines; try full-vector");
        continue;
      }
      Stack across =
          Stack.slab(beside.getAsDouble(), centre.getAsDouble(), rib.width(), beside.getAsDouble());
      PlanarGuide lateral = new PlanarGuide(across, polarisation.other(), rib.wavelength());
      for (int order = 0; order < Math.min(MOST_ORDERS, lateral.count()); order++) {
        double index = lateral.mode(order).index();
        rows.add(Table.row(polarisation.name() + order + ",0", index, rib.b(index)));
      }
    }
    rows.sort(Comparator.comparingDouble(row -> -(Double) Objects.requireNonNull(row.get(1))));
    return result
        .table(
            new Table(
                "modes",
                "Modes of the first vertical order",
                List.of(Outputs.LABEL, Outputs.INDEX, COLUMNS.get(3)),
                rows))
        .build();
  }
}
