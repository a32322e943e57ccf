package org.optoboard.gratings.spectra;

import java.util.Arrays;
import java.util.List;
import org.optoboard.api.Arguments;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.api.StandaloneAnalysis;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.waves.Complex;
import org.optoboard.waves.Film;
import org.optoboard.waves.Inputs;

/** Reflection and transmission of a stack of films. */
public final class LayerStack implements StandaloneAnalysis {
  static final Parameter<Integer> COUNT =
      Parameter.integer(
          "layerCount",
          0,
          0,
          Inputs.MOST_ROWS,
          "Films in all, taken from the layers in turn; 0 for each once.");

  private static final Parameter<Spectrum> WAVELENGTHS = Spectrum.parameter("1100nm:2200nm:221");
  private static final Parameter<Double> INCIDENT =
      Inputs.index("incident", 1, "Index in front of the films.");
  private static final Parameter<Inputs.Films> LAYERS =
      Inputs.films("layers", "2.5:155nm,1.55:250nm", "In the order in which the light meets them.");
  private static final Parameter<Complex> EXIT =
      Inputs.complexIndex("exit", "1.52", "Index behind the films.");
  private static final Parameter<Double> ANGLE =
      Parameter.number("angle", "deg", 0, 0, 89.999, "Of incidence, to the normal.");
  private static final Parameter<String> POLARISATION =
      Parameter.choice(
          "polarisation", List.of("s", "p"), "E across the plane of incidence, or in it.");

  private static final List<Table.Column> COLUMNS =
      List.of(
          Spectrum.REFLECTANCE,
          Spectrum.TRANSMITTANCE,
          new Table.Column("reflectedPhaseDeg", "Phase, reflected", "°"),
          new Table.Column("transmittedPhaseDeg", "Phase, transmitted", "°"),
          Spectrum.REFLECTED_DELAY,
          Spectrum.TRANSMITTED_DELAY);

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(WAVELENGTHS, INCIDENT, LAYERS, COUNT, EXIT, ANGLE, POLARISATION);
  }

  @Override
  public Result run(Arguments arguments, boolean plots, Progress progress) throws InputException {
    Multilayer stack =
        new Multilayer(
            arguments.get(INCIDENT), films(arguments.get(LAYERS), arguments), arguments.get(EXIT));
    double cosine = Math.cos(Math.toRadians(arguments.get(ANGLE)));
    boolean parallel = arguments.get(POLARISATION).equals("p");
    Spectrum.Row row =
        wavelength -> {
          List<Multilayer.Response> around =
              Arrays.stream(Phase.around(wavelength))
                  .mapToObj(w -> stack.at(w, cosine, parallel))
                  .toList();
          Multilayer.Response response = around.get(1);
          return new double[] {
            response.reflectance(),
            response.transmittance(),
            degrees(response.reflected()),
            degrees(response.transmitted()),
            Phase.of(around, Multilayer.Response::reflected, wavelength).delay(),
            Phase.of(around, Multilayer.Response::transmitted, wavelength).delay()
          };
        };
    return arguments.get(WAVELENGTHS).describe(COLUMNS, row, plots, progress).build();
  }

  static List<Film> films(Inputs.Films pattern, Arguments arguments) {
    return arguments.get(COUNT) == 0
        ? pattern.list()
        : Film.repeated(pattern.list(), arguments.get(COUNT));
  }

  static double degrees(Complex amplitude) {
    return amplitude.abs() > 0 ? Math.toDegrees(amplitude.arg()) : Double.NaN;
  }
}
