package org.optoboard.modes.diffused;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Arguments;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.api.StandaloneAnalysis;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.Curve;
import org.optoboard.api.result.Plot;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.waves.Inputs;
import org.optoboard.waves.Outputs;

/** The modes of a diffused planar guide, by Feng's transfer function method. */
public final class DiffusedModes implements StandaloneAnalysis {
  private static final Parameter<Double> WAVELENGTH = Inputs.wavelength(850);
  private static final Parameter<Double> SUBSTRATE =
      Inputs.index("substrate", 1.515, "Index deep down; the ordinary one of a crystal.");
  private static final Parameter<Double> DELTA =
      Parameter.number("delta", "", 0.03, -10, 10, "Rise of that index where the shape is 1.");
  private static final Parameter<Double> EXTRAORDINARY =
      Parameter.number(
          "extraordinary", "", 0, 0, 100, "Extraordinary index deep down; 0 if isotropic.");
  private static final Parameter<Double> DELTA_E =
      Parameter.number("deltaExtraordinary", "", 0, -10, 10, "Rise of the extraordinary index.");
  private static final Parameter<String> RISING =
      Parameter.choice(
          "deltaOf", List.of("index", "permittivity"), "Whether the deltas add to n or to n².");
  private static final Parameter<Double> AXIS =
      Parameter.number(
          "axis", "deg", 90, -180, 180, "From the depth to the optic axis, across the guide.");
  private static final Parameter<Double> COVER =
      Inputs.index("cover", 1, "Index above the surface.");
  private static final Parameter<String> PROFILE =
      Parameter.choice(
          "profile",
          List.of("erfc", "gaussian", "exponential", "step", "table"),
          "The shape against depth.");
  private static final Parameter<Double> DEPTH = Inputs.length("depth", 8, "The diffusion depth.");
  private static final Parameter<Profile.Samples> TABLE =
      Parameter.of(
          "table",
          Profile.Samples.class,
          "0um:1,4um:0.5,12um:0",
          "depth:shape,...",
          "For the profile table; straight in between.",
          DiffusedModes::samples);
  private static final Parameter<Integer> ELEMENTS =
      Parameter.integer(
          "elements",
          120,
          1,
          20_000,
          "Slices; the result is extrapolated from these and twice as many.");

  private static final long MOST_SLICES = 100_000;
  private static final int MOST_FIELDS = 8;
  private static final List<Table.Column> COLUMNS =
      List.of(
          Outputs.LABEL,
          Outputs.INDEX,
          Outputs.IMAGINARY,
          new Table.Column("lossDbPerCm", "Loss", "dB/cm"),
          new Table.Column("teFraction", "TE share", ""));

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        WAVELENGTH,
        SUBSTRATE,
        DELTA,
        RISING,
        COVER,
        PROFILE,
        DEPTH,
        TABLE,
        EXTRAORDINARY,
        DELTA_E,
        AXIS,
        ELEMENTS);
  }

  @Override
  public Result run(Arguments arguments, boolean plots, Progress progress) throws InputException {
    DiffusedGuide guide = guide(arguments);
    Slices fine = guide.slices(2);
    if (fine.size() > MOST_SLICES) {
      throw new InputException(
          "the profile is too deep for this wavelength: it needs over " + MOST_SLICES + " slices");
    }
    boolean hybrid = fine.highest(medium -> Math.abs(medium.xy())) > 0;
    Result.Builder result = Result.builder();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    double difference = 0;
    double slicing = 0;
    for (Form.Kind kind :
        hybrid ? List.of(Form.Kind.HYBRID) : List.of(Form.Kind.TE, Form.Kind.TM)) {
      List<DiffusedGuide.Mode> modes = guide.bound(kind, true, progress);
      List<Double> check = new BoundModes(fine, kind, false).indices(progress);
      if (check.size() != modes.size()) {
        result.warning("the two forms disagree on whether the last mode is guided");
      }
      Map<String, DiffusedField> fields = new LinkedHashMap<>();
      for (int order = 0; order < modes.size(); order++) {
        DiffusedGuide.Mode mode = modes.get(order);
        double checked = order < check.size() ? check.get(order) : mode.unextrapolated();
        difference = Math.max(difference, Math.abs(checked - mode.unextrapolated()));
        slicing = Math.max(slicing, Math.abs(mode.index().re() - mode.unextrapolated()));
        DiffusedField field = new DiffusedField(fine, kind, checked, guide.wavelength());
        String label = (hybrid ? "H" : kind.name()) + order;
        fields.put(label, field);
        rows.add(Table.row(label, mode.index().re(), 0.0, 0.0, field.teFraction()));
      }
      if (plots) {
        result.plot(picture(guide, kind, modes, fields));
      }
    }
    int bound = rows.size();
    if (hybrid && fine.substrate().xy() != 0) {
      addLeaky(guide, rows, result, progress);
    }
    rows.sort(Comparator.comparingDouble(row -> -(Double) Objects.requireNonNull(row.get(1))));
    return (rows.isEmpty() ? result.warning("no mode is guided") : result)
        .figure("count", "Bound modes", "", bound)
        .figure("slicingError", "Largest change by extrapolation", "", slicing)
        .figure("formDifference", "Largest difference from the penalty-free form", "", difference)
        .table(new Table("modes", "Modes", COLUMNS, rows))
        .build();
  }

  private static void addLeaky(
      DiffusedGuide guide,
      List<List<@Nullable Object>> rows,
      Result.Builder result,
      Progress progress) {
    int order = 0;
    for (DiffusedGuide.Mode mode : guide.leaky(progress)) {
      String label = "L" + order++;
      if (mode == null) {
        result.warning("the search for the leaky mode " + label + " did not converge");
      } else {
        double imaginary = Math.max(0, mode.index().im());
        rows.add(
            Table.row(
                label,
                mode.index().re(),
                imaginary,
                Outputs.lossDbPerCm(imaginary, guide.wavelength()),
                null));
      }
    }
  }

  private static DiffusedGuide guide(Arguments arguments) throws InputException {
    boolean isotropic = arguments.get(EXTRAORDINARY) == 0;
    boolean squared = arguments.get(RISING).equals("permittivity");
    DoubleUnaryOperator ordinary =
        permittivity(arguments.get(SUBSTRATE), arguments.get(DELTA), squared);
    DoubleUnaryOperator extraordinary =
        isotropic
            ? ordinary
            : permittivity(arguments.get(EXTRAORDINARY), arguments.get(DELTA_E), squared);
    double angle = arguments.get(AXIS);
    double cos = angle % 180 != 0 && angle % 90 == 0 ? 0 : Math.cos(Math.toRadians(angle));
    double sin = angle % 180 == 0 ? 0 : Math.sin(Math.toRadians(angle));
    String name = arguments.get(PROFILE);
    return new DiffusedGuide(
        name.equals("table")
            ? Profile.tabulated(arguments.get(TABLE).list())
            : Profile.named(name, arguments.get(DEPTH)),
        shape ->
            new Crystal(
                ordinary.applyAsDouble(shape), extraordinary.applyAsDouble(shape), cos, sin),
        arguments.get(COVER),
        Inputs.micrometres(arguments, WAVELENGTH),
        arguments.get(ELEMENTS));
  }

  private static DoubleUnaryOperator permittivity(double index, double delta, boolean squared)
      throws InputException {
    if (index < 1 || (squared ? index * index : index) + delta < 1) {
      throw new InputException("an index, with its delta, must be at least 1");
    }
    return shape -> squared ? index * index + delta * shape : Math.pow(index + delta * shape, 2);
  }

  private static Profile.Samples samples(String text) {
    List<Profile.Sample> samples =
        Inputs.rows(
            text,
            2,
            2,
            "depth:shape",
            row ->
                new Profile.Sample(
                    Inputs.cell("depth", row.get(0), "um", 0, 1e6),
                    Inputs.cell("shape", row.get(1), "", 0, 1)));
    if (samples.size() < 2
        || samples.get(0).depth() != 0
        || IntStream.range(1, samples.size())
            .anyMatch(i -> samples.get(i).depth() <= samples.get(i - 1).depth())) {
      throw new IllegalArgumentException("it needs two rows or more, with depths that rise from 0");
    }
    return new Profile.Samples(samples);
  }

  private static Plot picture(
      DiffusedGuide guide,
      Form.Kind kind,
      List<DiffusedGuide.Mode> modes,
      Map<String, DiffusedField> fields) {
    Profile profile = guide.profile();
    DoubleUnaryOperator index =
        depth ->
            Math.sqrt(
                kind.permittivity(guide.medium().apply(profile.shape().applyAsDouble(depth))));
    double[] depths =
        Outputs.spaced(0, Math.min(profile.end(), 1.5 * profile.edge().applyAsDouble(0.7)), 400);
    double rise =
        Arrays.stream(depths).map(index).max().orElseThrow()
            - Math.sqrt(kind.permittivity(guide.medium().apply(0)));
    List<Curve> curves = new ArrayList<>(List.of(Outputs.curve("Index", depths, index)));
    int shown = Math.min(MOST_FIELDS, modes.size());
    fields.entrySet().stream()
        .limit(shown)
        .forEachOrdered(
            field ->
                curves.add(
                    Outputs.fieldAt(
                        field.getKey(),
                        depths,
                        field.getValue()::at,
                        modes.get(curves.size() - 1).index().re(),
                        0.4 * rise / (shown + 1))));
    String name = kind == Form.Kind.HYBRID ? "hybrid" : kind.name();
    return new Plot(
        "fields" + kind,
        "Index profile and " + name + " fields",
        new Axis("Depth", "µm"),
        new Axis("Index", ""),
        curves);
  }
}
