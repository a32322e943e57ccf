package org.optoboard.modes.fibre;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Arguments;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.api.StandaloneAnalysis;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.Curve;
import org.optoboard.api.result.FieldMap;
import org.optoboard.api.result.Plot;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.waves.Bessel;
import org.optoboard.waves.FibreMode;
import org.optoboard.waves.Inputs;
import org.optoboard.waves.Outputs;
import org.optoboard.waves.StepFibre;

/** All guided modes of a step-index fibre, exact or linearly polarised. */
public final class FibreModes implements StandaloneAnalysis {
  static final Table.Column B = new Table.Column("b", "b", "");
  static final Axis RADIUS_AXIS = new Axis("Radius", "µm");

  private static final Parameter<Double> WAVELENGTH = Inputs.wavelength(1550);
  private static final Parameter<Double> CORE = Inputs.index("core", 1.46, "Index of the core.");
  private static final Parameter<Double> CLADDING =
      Inputs.index("cladding", 1.45, "Index of the cladding.");
  private static final Parameter<Double> RADIUS = Inputs.length("radius", 4.7, "Of the core.");
  private static final Parameter<String> METHOD =
      Parameter.choice("method", List.of("exact", "lp"), "Vector modes, or those of weak guiding.");
  private static final Parameter<String> SHOW =
      Parameter.text("show", "", "The mode to map, such as HE2,1; empty for the first.");

  private static final int LARGEST_V = 600;
  private static final int MOST_CURVES = 12;

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(WAVELENGTH, CORE, CLADDING, RADIUS, METHOD, SHOW);
  }

  @Override
  public Result run(Arguments arguments, boolean plots, Progress progress) throws InputException {
    double radius = arguments.get(RADIUS);
    StepFibre fibre =
        new StepFibre(
            arguments.get(CORE),
            arguments.get(CLADDING),
            radius,
            Inputs.micrometres(arguments, WAVELENGTH));
    if (fibre.v() > LARGEST_V) {
      throw new InputException(
          "V is "
              + Math.round(fibre.v())
              + ", and the limit is "
              + LARGEST_V
              + "; rays describe such a fibre");
    }
    boolean exact = arguments.get(METHOD).equals("exact");
    List<StepFibre.Solution> modes = fibre.modes(exact, progress);
    List<List<@Nullable Object>> rows = new ArrayList<>();
    double[] groupIndices = new double[modes.size()];
    for (StepFibre.Solution mode : modes) {
      progress.check();
      progress.report((double) rows.size() / modes.size());
      groupIndices[rows.size()] = fibre.groupIndex(mode);
      List<@Nullable Object> row =
          new ArrayList<>(
              Table.row(
                  mode.mode().toString(),
                  fibre.index(mode),
                  mode.b(),
                  groupIndices[rows.size()],
                  fibre.cutOff(mode.mode())));
      if (!exact) {
        row.addAll(List.of(mode.confinement(), 2 * mode.confinement() - mode.b()));
      }
      rows.add(row);
    }
    List<Table.Column> columns =
        new ArrayList<>(
            List.of(
                Outputs.LABEL,
                Outputs.INDEX,
                B,
                Outputs.GROUP_INDEX,
                new Table.Column("cutOffV", "Cut-off V", "")));
    Result.Builder result = Result.builder().figure("v", "V", "", fibre.v());
    ModalDelay.describe(
        modes.stream().map(StepFibre.Solution::mode).toList(), groupIndices, result);
    if (!exact) {
      columns.addAll(
          List.of(
              new Table.Column("confinement", "Confinement", ""),
              new Table.Column("delayFactor", "d(Vb)/dV", "")));
      double states = modes.stream().mapToDouble(mode -> mode.mode().states()).sum();
      double outside =
          modes.stream().mapToDouble(mode -> mode.mode().states() * (1 - mode.confinement())).sum();
      result.figure("scalarModes", "Scalar modes, with both orientations", "", states / 2);
      result.figure(
          "claddingShare",
          "Mean share of the power in the cladding",
          "",
          Outputs.ifFinite(outside / states));
    }
    if (!modes.isEmpty()) {
      StepFibre.Solution first = fibre.solve(new FibreMode(FibreMode.Family.LP, 0, 1));
      double diameter = Math.sqrt(8) * radius * Bessel.kRatio(0, first.w()) / first.u();
      result.figure("modeFieldDiameterUm", "Mode-field diameter, Petermann II", "µm", diameter);
      StepFibre.Solution shown = shown(modes, arguments.get(SHOW));
      if (plots) {
        addPictures(fibre, modes, shown, arguments, result);
      }
    }
    return result.table(new Table("modes", "Modes", columns, rows)).build();
  }

  private static StepFibre.Solution shown(List<StepFibre.Solution> modes, String name)
      throws InputException {
    try {
      FibreMode wanted = name.isEmpty() ? modes.get(0).mode() : FibreMode.parse(name);
      return modes.stream()
          .filter(mode -> mode.mode().equals(wanted))
          .findAny()
          .orElseThrow(() -> new IllegalArgumentException("it is not among the modes"));
    } catch (IllegalArgumentException e) {
      throw new InputException("show cannot be \"" + name + "\": " + e.getMessage());
    }
  }

  private static void addPictures(
      StepFibre fibre,
      List<StepFibre.Solution> modes,
      StepFibre.Solution shown,
      Arguments arguments,
      Result.Builder result) {
    double core = arguments.get(CORE);
    double cladding = arguments.get(CLADDING);
    double radius = arguments.get(RADIUS);
    double contrast = Math.pow(core / cladding, 2);
    double reach = radius * (1.1 + Math.min(2, 2 / shown.w()));
    double[] radii = Outputs.spaced(0, reach, 400);
    double[] frequencies = Outputs.spaced(0, Math.min(10, Math.max(5, 1.25 * fibre.v())), 121);
    List<Curve> fields =
        new ArrayList<>(
            List.of(
                new Curve(
                    "Index",
                    new double[] {0, radius, radius, reach},
                    new double[] {core, core, cladding, cladding})));
    List<Curve> branches = new ArrayList<>();
    for (StepFibre.Solution mode : modes.subList(0, Math.min(MOST_CURVES, modes.size()))) {
      String name = mode.mode().toString();
      FibreField field = new FibreField(mode, contrast);
      if (fields.size() <= MOST_CURVES / 2) {
        fields.add(
            Outputs.fieldAt(
                name,
                radii,
                r -> field.main(r / radius),
                fibre.index(mode),
                (core - cladding) / 8));
      }
      double cutOff = fibre.cutOff(mode.mode());
      branches.add(
          Outputs.curve(
              name, frequencies, v -> v > cutOff ? fibre.solve(mode.mode(), v).b() : Double.NaN));
    }
    FibreField field = new FibreField(shown, contrast);
    result
        .plot(
            new Plot(
                "fields", "Index profile and fields", RADIUS_AXIS, new Axis("Index", ""), fields))
        .plot(
            new Plot(
                "bV",
                "b-V diagram",
                new Axis("Normalised frequency V", ""),
                new Axis("Normalised index b", ""),
                branches))
        .map(
            Outputs.intensity(
                "mode",
                shown.mode().toString(),
                new FieldMap.Side(new Axis("x", "µm"), -reach, reach, 121),
                new FieldMap.Side(new Axis("y", "µm"), -reach, reach, 121),
                (x, y) -> field.intensity(x / radius, y / radius)));
  }
}
