package org.optoboard.modes.fibre;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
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
import org.optoboard.waves.FibreMode;
import org.optoboard.waves.Inputs;
import org.optoboard.waves.Outputs;

/** The modes and delays of a fibre with n² = n₁²·(1 − 2Δ·(r/a)^g) in its core. */
public final class GradedFibre implements StandaloneAnalysis {
  private static final Parameter<Double> WAVELENGTH = Inputs.wavelength(850);
  private static final Parameter<Double> CORE = Inputs.index("core", 1.5, "Index on the axis.");
  private static final Parameter<Double> DELTA =
      Parameter.number("delta", "", 0.009, 1e-6, 0.2, "Δ, with 2Δ = 1 − (cladding/core)².");
  private static final Parameter<Double> EXPONENT =
      Parameter.number("exponent", "", 2, 0.5, 200, "Of the profile; 2 is a parabola.");
  private static final Parameter<Double> RADIUS = Inputs.length("radius", 25, "Of the core.");

  private static final int LARGEST_V = 200;
  private static final int MOST_FIELDS = 6;

  private record Mode(FibreMode name, RadialShooter shooter, double decay) {}

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(WAVELENGTH, CORE, DELTA, EXPONENT, RADIUS);
  }

  @Override
  public Result run(Arguments arguments, boolean plots, Progress progress) throws InputException {
    double core = arguments.get(CORE);
    double delta = arguments.get(DELTA);
    double exponent = arguments.get(EXPONENT);
    double aperture = core * Math.sqrt(2 * delta);
    double v =
        2 * Math.PI * arguments.get(RADIUS) / Inputs.micrometres(arguments, WAVELENGTH) * aperture;
    if (v > LARGEST_V) {
      throw new InputException("V is " + Math.round(v) + ", and the limit is " + LARGEST_V);
    }
    List<Mode> modes = modes(v, exponent, progress);
    ToDoubleFunction<Mode> index =
        mode -> core * Math.sqrt(1 - 2 * delta * (1 - mode.decay * mode.decay));
    double[] groupIndices = new double[modes.size()];
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Mode mode : modes) {
      double effective = index.applyAsDouble(mode);
      groupIndices[rows.size()] =
          effective + aperture * aperture * mode.shooter.slope(mode.decay) / (2 * effective);
      rows.add(
          Table.row(
              mode.name.toString(), effective, mode.decay * mode.decay, groupIndices[rows.size()]));
    }
    double optimum = optimum(delta);
    Result.Builder result =
        Result.builder()
            .figure("v", "V", "", v)
            .figure("numericalAperture", "Numerical aperture", "", aperture)
            .figure(
                "statesEstimate",
                "Estimate of all states",
                "",
                exponent / (exponent + 2) * v * v / 2);
    ModalDelay.describe(modes.stream().map(Mode::name).toList(), groupIndices, result);
    result
        .figure(
            "raySpreadNsPerKm",
            "Spread of the delay by WKB",
            "ns/km",
            spread(core, delta, exponent))
        .figure("optimumExponent", "Optimum exponent", "", optimum)
        .figure(
            "optimumSpreadNsPerKm", "Spread at the optimum", "ns/km", spread(core, delta, optimum));
    if (plots) {
      addPlots(arguments, modes, index, result);
    }
    return result
        .table(
            new Table(
                "modes",
                "Modes",
                List.of(Outputs.LABEL, Outputs.INDEX, FibreModes.B, Outputs.GROUP_INDEX),
                rows))
        .build();
  }

  private static void addPlots(
      Arguments arguments, List<Mode> modes, ToDoubleFunction<Mode> index, Result.Builder result) {
    double core = arguments.get(CORE);
    double delta = arguments.get(DELTA);
    double exponent = arguments.get(EXPONENT);
    double optimum = optimum(delta);
    double radius = arguments.get(RADIUS);
    double[] radii = Outputs.spaced(0, 1.3 * radius, 400);
    List<Curve> curves =
        new ArrayList<>(
            List.of(
                Outputs.curve(
                    "Index",
                    radii,
                    r ->
                        core
                            * Math.sqrt(
                                1 - 2 * delta * Math.pow(Math.min(1, r / radius), exponent)))));
    for (int i = 0; i < modes.size(); i += 1 + modes.size() / MOST_FIELDS) {
      DoubleUnaryOperator field = modes.get(i).shooter.field(modes.get(i).decay);
      curves.add(
          Outputs.fieldAt(
              modes.get(i).name.toString(),
              radii,
              r -> field.applyAsDouble(r / radius),
              index.applyAsDouble(modes.get(i)),
              core * delta / 12));
    }
    Curve spreads =
        Outputs.curve(
            "WKB", Outputs.spaced(optimum - 0.3, optimum + 0.3, 241), g -> spread(core, delta, g));
    result.plot(
        new Plot(
            "fields",
            "Index profile and fields",
            FibreModes.RADIUS_AXIS,
            new Axis("Index", ""),
            curves));
    result.plot(
        new Plot(
            "spread",
            "Delay spread against the profile",
            new Axis("Exponent", ""),
            new Axis("Spread", "ns/km"),
            List.of(spreads)));
  }

  private static double optimum(double delta) {
    return 2 * Math.sqrt(1 - 2 * delta);
  }

  private static List<Mode> modes(double v, double exponent, Progress progress) {
    List<Mode> modes = new ArrayList<>();
    for (int order = 0, count = 1; count > 0; order++) {
      RadialShooter shooter = new RadialShooter(order, v, exponent);
      count = shooter.count();
      for (int radial = 1; radial <= count; radial++) {
        progress.check();
        modes.add(
            new Mode(
                new FibreMode(FibreMode.Family.LP, order, radial), shooter, shooter.decay(radial)));
      }
    }
    modes.sort(Comparator.comparingDouble(mode -> -mode.decay));
    return modes;
  }

  /** The delay is extreme on the axis, at cut-off, or at x = 1 − b = (2 − g)/(4Δ) in between. */
  private static double spread(double core, double delta, double exponent) {
    double[] delays =
        DoubleStream.of(0, 1, Math.max(0, Math.min(1, (2 - exponent) / (4 * delta))))
            .map(x -> (1 - 4 * delta * x / (exponent + 2)) / Math.sqrt(1 - 2 * delta * x))
            .sorted()
            .toArray();
    return core * (delays[2] - delays[0]) * ModalDelay.NS_PER_KM;
  }
}
