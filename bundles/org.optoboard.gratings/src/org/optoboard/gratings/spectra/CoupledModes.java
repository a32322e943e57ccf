package org.optoboard.gratings.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.optoboard.api.Arguments;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.api.StandaloneAnalysis;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.waves.FibreMode;
import org.optoboard.waves.Inputs;
import org.optoboard.waves.Matrix2;
import org.optoboard.waves.StepFibre;

/** A fibre whose permittivity tensor changes from segment to segment. */
public final class CoupledModes implements StandaloneAnalysis {
  private static final Parameter<Spectrum> WAVELENGTHS = Spectrum.parameter("1549.5nm:1551nm:151");
  private static final Parameter<Double> INDEX =
      Inputs.index("neff", 1.46, "Of the x mode; with a radius, the core's index.");
  private static final Parameter<Double> BIREFRINGENCE =
      Parameter.number(
          "birefringence", "", 2e-4, -0.5, 0.5, "The y mode's index less the x mode's.");
  private static final Parameter<Double> OVERLAP =
      Parameter.number(
          "overlap", "", 0.8, 0, 1, "Share of the mode in the core; not used with a radius.");
  private static final Parameter<Double> RADIUS =
      Parameter.number(
          "radius", "um", 0, 0, 1000, "Of the core, to take index and overlap from LP0,1; else 0.");
  private static final Parameter<Double> CLADDING =
      Inputs.index("cladding", 1.455, "Index of the cladding, with a radius.");
  private static final Parameter<PerturbedFibre.Segments> SEGMENTS =
      Parameter.of(
          "segments",
          PerturbedFibre.Segments.class,
          "265.4nm:0.0012:0.0005:0.0004,265.4nm:0",
          "length:xx:xy:yy or length:all, ...",
          "The change of the core's relative permittivity.",
          CoupledModes::segments);
  private static final Parameter<Integer> REPEAT =
      Parameter.integer(
          "repeat", 8000, 1, 100_000_000, "How often the segments follow each other.");
  private static final Parameter<Double> EULER =
      Parameter.number(
          "eulerStep", "nm", 0, 0, 1e6, "Adds the result of Euler steps this long; 0 for none.");

  private static final double MOST_EULER_STEPS = 1e8;

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        WAVELENGTHS,
        INDEX,
        BIREFRINGENCE,
        OVERLAP,
        RADIUS,
        CLADDING,
        SEGMENTS,
        REPEAT,
        Jones.INPUT,
        EULER);
  }

  @Override
  public Result run(Arguments arguments, boolean plots, Progress progress) throws InputException {
    Spectrum spectrum = arguments.get(WAVELENGTHS);
    if (arguments.get(RADIUS) > 0 && arguments.get(INDEX) <= arguments.get(CLADDING)) {
      throw new InputException(
          "with a radius, neff is the core's index, and must be above the cladding's");
    }
    PerturbedFibre first = fibre(arguments, spectrum.wavelengths().get(0));
    double step = arguments.get(EULER) / 1000;
    if (step > 0
        && (first.length() / step + (double) first.repeats() * first.segments().size())
                * spectrum.wavelengths().size()
            > MOST_EULER_STEPS) {
      throw new InputException(
          "Euler's method would take over "
              + (long) MOST_EULER_STEPS
              + " steps; it suits a few wavelengths and micrometres");
    }
    List<Table.Column> columns = new ArrayList<>(Polarised.COLUMNS);
    if (step > 0) {
      columns.add(new Table.Column("eulerReflectance", "Euler, reflectance", ""));
      columns.add(new Table.Column("eulerTransmittance", "Euler, transmittance", ""));
      columns.add(new Table.Column("eulerError", "Euler, error of the reflected amplitude", ""));
    }
    Jones input = arguments.get(Jones.INPUT);
    Spectrum.Row row =
        wavelength -> {
          PerturbedFibre fibre = fibre(arguments, wavelength);
          Polarised light = new Polarised(input, fibre.indexX(), fibre.indexY());
          List<Scattering> around =
              Arrays.stream(Phase.around(wavelength))
                  .mapToObj(w -> fibre(arguments, w).exact(w))
                  .toList();
          DoubleStream numbers = Arrays.stream(light.row(around, wavelength));
          if (step > 0) {
            Scattering euler = fibre.euler(wavelength, step, progress);
            double error =
                Math.sqrt(light.share(euler.reflection().minus(around.get(1).reflection())));
            numbers =
                DoubleStream.concat(
                    numbers,
                    DoubleStream.of(
                        light.share(euler.reflection()), light.share(euler.transmission()), error));
          }
          return numbers.toArray();
        };
    return spectrum
        .describe(columns, row, plots, progress)
        .figure("nEff", "Index of the x mode, at the first wavelength", "", first.indexX())
        .figure("overlap", "Overlap, at the first wavelength", "", first.overlap())
        .build();
  }

  private static PerturbedFibre fibre(Arguments arguments, double wavelength) {
    double index = arguments.get(INDEX);
    double overlap = arguments.get(OVERLAP);
    if (arguments.get(RADIUS) > 0) {
      StepFibre fibre =
          new StepFibre(index, arguments.get(CLADDING), arguments.get(RADIUS), wavelength);
      StepFibre.Solution mode = fibre.solve(new FibreMode(FibreMode.Family.LP, 0, 1));
      index = fibre.index(mode);
      overlap = mode.confinement();
    }
    return new PerturbedFibre(
        index,
        index + arguments.get(BIREFRINGENCE),
        overlap,
        arguments.get(SEGMENTS).list(),
        arguments.get(REPEAT));
  }

  private static PerturbedFibre.Segments segments(String text) {
    return new PerturbedFibre.Segments(
        Inputs.rows(
            text,
            2,
            4,
            "length:xx:xy:yy or length:all",
            row -> {
              if (row.size() == 3) {
                throw new IllegalArgumentException(
                    "give xx, xy and yy, or one change for all directions");
              }
              double[] change =
                  row.stream()
                      .skip(1)
                      .mapToDouble(cell -> Inputs.cell("change", cell, "", -1000, 1000))
                      .toArray();
              double across = change.length == 1 ? 0 : change[1];
              return new PerturbedFibre.Segment(
                  Inputs.cell("length", row.get(0), "um", 0, 1e9),
                  Matrix2.real(change[0], across, across, change[change.length - 1]));
            }));
  }
}
