package org.optoboard.modes.fibre;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.optoboard.api.Arguments;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.api.StandaloneAnalysis;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.Curve;
import org.optoboard.api.result.Plot;
import org.optoboard.api.result.Result;
import org.optoboard.waves.Dispersion;
import org.optoboard.waves.FibreMode;
import org.optoboard.waves.Inputs;
import org.optoboard.waves.Outputs;
import org.optoboard.waves.Roots;
import org.optoboard.waves.StepFibre;

/** The chromatic dispersion of a glass, and of a step-index fibre's fundamental mode. */
public final class FibreDispersion implements StandaloneAnalysis {
  private static final Parameter<Double> WAVELENGTH = Inputs.wavelength(1550);
  private static final Parameter<Sellmeier> CORE =
      Sellmeier.parameter(
          "core",
          "0.7028554:0.0727723um,0.4146307:0.1143085um,0.897454:9.896161um",
          "Sellmeier terms; by default silica with 3.1 % germania.");
  private static final Parameter<Sellmeier> CLADDING =
      Sellmeier.parameter(
          "cladding",
          "0.6961663:0.0684043um,0.4079426:0.1162414um,0.8974794:9.896161um",
          "Sellmeier terms; by default fused silica (Malitson 1965).");
  private static final Parameter<Double> RADIUS = Inputs.length("radius", 4.1, "Of the core.");
  private static final Parameter<Double> FROM =
      Inputs.wavelength("from", 1200, "Start of the curves and of the search for the zero.");
  private static final Parameter<Double> TO = Inputs.wavelength("to", 1700, "Their end.");

  private static final FibreMode FUNDAMENTAL = new FibreMode(FibreMode.Family.LP, 0, 1);
  private static final String UNIT = "ps/(nm·km)";
  private static final String SLOPE_UNIT = "ps/(nm²·km)";

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(WAVELENGTH, CORE, CLADDING, RADIUS, FROM, TO);
  }

  @Override
  public Result run(Arguments arguments, boolean plots, Progress progress) throws InputException {
    Sellmeier core = arguments.get(CORE);
    Sellmeier cladding = arguments.get(CLADDING);
    double wavelength = Inputs.micrometres(arguments, WAVELENGTH);
    double[] range =
        Outputs.spaced(Inputs.micrometres(arguments, FROM), Inputs.micrometres(arguments, TO), 101);
    for (Sellmeier glass : List.of(core, cladding)) {
      glass.requireIndex(wavelength);
      glass.requireIndex(range);
    }
    DoubleFunction<StepFibre> fibre =
        w -> new StepFibre(core.index(w), cladding.index(w), arguments.get(RADIUS), w);
    DoubleFunction<Dispersion> material = w -> Dispersion.of(cladding::index, w, 0.003 * w);
    DoubleFunction<Dispersion> total = w -> Dispersion.of(x -> index(fibre.apply(x)), w, 0.003 * w);
    DoubleUnaryOperator waveguide =
        w ->
            (material.apply(w).groupIndex() - Dispersion.of(core::index, w, 0.003 * w).groupIndex())
                * Dispersion.SCALE
                / w
                * factor(fibre.apply(w).v());
    Dispersion mode = total.apply(wavelength);
    Dispersion glass = material.apply(wavelength);
    Result.Builder result =
        Result.builder()
            .figure("v", "V", "", fibre.apply(wavelength).v())
            .figure("nEff", "Effective index", "", Outputs.ifFinite(mode.index()))
            .figure("groupIndex", "Group index", "", Outputs.ifFinite(mode.groupIndex()))
            .figure("dispersionPsPerNmKm", "Dispersion", UNIT, Outputs.ifFinite(mode.dispersion()))
            .figure("slopePsPerNm2Km", "Slope", SLOPE_UNIT, Outputs.ifFinite(mode.slope()))
            .figure("zeroDispersionNm", "Zero of the dispersion", "nm", zero(range, total))
            .figure(
                "waveguidePsPerNmKm",
                "Waveguide dispersion",
                UNIT,
                Outputs.ifFinite(waveguide.applyAsDouble(wavelength)))
            .figure(
                "materialPsPerNmKm",
                "Material dispersion of the cladding",
                UNIT,
                Outputs.ifFinite(glass.dispersion()))
            .figure(
                "materialSlopePsPerNm2Km", "Its slope", SLOPE_UNIT, Outputs.ifFinite(glass.slope()))
            .figure("materialZeroNm", "Its zero", "nm", zero(range, material))
            .figure("materialIndex", "Index of the cladding", "", glass.index())
            .figure(
                "materialGroupIndex", "Its group index", "", Outputs.ifFinite(glass.groupIndex()));
    if (fibre.apply(wavelength).v() == 0) {
      result.warning("no mode is guided: the core's index is not above the cladding's");
    }
    if (plots) {
      double[] nanometres = Arrays.stream(range).map(w -> 1000 * w).toArray();
      List<Curve> curves =
          List.of(
              Outputs.curve("Total", nanometres, w -> total.apply(w / 1000).dispersion()),
              Outputs.curve("Material", nanometres, w -> material.apply(w / 1000).dispersion()),
              Outputs.curve("Waveguide", nanometres, w -> waveguide.applyAsDouble(w / 1000)));
      result.plot(
          new Plot(
              "dispersion",
              "Dispersion",
              Outputs.WAVELENGTH,
              new Axis("Dispersion", UNIT),
              curves));
    }
    return result.build();
  }

  /** V·d²(Vb)/dV² of LP0,1. */
  static double factor(double v) {
    StepFibre any = new StepFibre(2, 1, 1, 1);
    DoubleUnaryOperator delay =
        frequency -> {
          StepFibre.Solution mode = any.solve(FUNDAMENTAL, frequency);
          return 2 * mode.confinement() - mode.b();
        };
    return v > 0
        ? (delay.applyAsDouble(v * (1 + 1e-4)) - delay.applyAsDouble(v * (1 - 1e-4))) / 2e-4
        : Double.NaN;
  }

  private static double index(StepFibre fibre) {
    return fibre.v() > 0 && fibre.v() < 1e4 ? fibre.index(fibre.solve(FUNDAMENTAL)) : Double.NaN;
  }

  private static OptionalDouble zero(double[] range, DoubleFunction<Dispersion> at) {
    DoubleUnaryOperator dispersion = wavelength -> at.apply(wavelength).dispersion();
    for (int i = 0; i + 5 < range.length; i += 5) {
      if (dispersion.applyAsDouble(range[i]) * dispersion.applyAsDouble(range[i + 5]) < 0) {
        return OptionalDouble.of(
            1000
                * Roots.between(
                    Math.min(range[i], range[i + 5]),
                    Math.max(range[i], range[i + 5]),
                    dispersion));
      }
    }
    return OptionalDouble.empty();
  }
}
