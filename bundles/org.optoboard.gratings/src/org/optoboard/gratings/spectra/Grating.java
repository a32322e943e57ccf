package org.optoboard.gratings.spectra;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.optoboard.api.Arguments;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.api.StandaloneAnalysis;
import org.optoboard.api.result.Result;
import org.optoboard.waves.Inputs;

/** The spectrum of a fibre Bragg grating. */
public final class Grating implements StandaloneAnalysis {
  static final Parameter<Double> MODULATION =
      Parameter.number("modulation", "", 2e-4, 0, 1, "Amplitude of the effective index's cosine.");

  private static final Parameter<Spectrum> WAVELENGTHS =
      Spectrum.parameter("1549.5nm:1550.6nm:441");
  private static final Parameter<Double> INDEX =
      Inputs.index("neff", 1.45, "Effective index of the fibre.");
  private static final Parameter<Double> PERIOD =
      Parameter.number("period", "nm", 534.5, 10, 1e7, "In the middle of the grating.");
  private static final Parameter<Double> OFFSET =
      Parameter.number("meanChange", "", 0, -1, 1, "Added to the index all along.");
  private static final Parameter<FibreGrating.Sections> SECTIONS =
      Parameter.of(
          "sections",
          FibreGrating.Sections.class,
          "10mm",
          "length:birefringence:axis:phase,...",
          "All but the length may be left out. A phase is the section's own.",
          Grating::sections);
  private static final Parameter<String> APODISATION =
      Parameter.choice(
          "apodisation",
          List.of("none", "gaussian", "raised-cosine"),
          "The envelope of the modulation.");
  private static final Parameter<Double> WIDTH =
      Parameter.number("fwhm", "mm", 4, 1e-3, 1e6, "Of the Gaussian envelope.");
  private static final Parameter<Double> CHIRP =
      Parameter.number("chirp", "nm/mm", 0, -1e3, 1e3, "Change of the period along the grating.");
  private static final Parameter<Double> TOLERANCE =
      Parameter.number(
          "tolerance", "", 1e-5, 1e-11, 0.1, "Of the amplitudes; it sets the slicing.");

  private static final int MOST_SLICES = 1 << 20;

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        WAVELENGTHS,
        INDEX,
        PERIOD,
        MODULATION,
        OFFSET,
        SECTIONS,
        APODISATION,
        WIDTH,
        CHIRP,
        Jones.INPUT,
        TOLERANCE);
  }

  @Override
  public Result run(Arguments arguments, boolean plots, Progress progress) throws InputException {
    FibreGrating grating = grating(arguments);
    Polarised light = new Polarised(arguments.get(Jones.INPUT), 1, 1);
    double fewest =
        arguments.get(APODISATION).equals("gaussian")
            ? 2 * grating.length() / (1000 * arguments.get(WIDTH))
            : 0;
    Slicing slicing = new Slicing(grating, fewest, arguments.get(TOLERANCE));
    Result.Builder result =
        arguments
            .get(WAVELENGTHS)
            .describe(Polarised.COLUMNS, w -> light.row(slicing.around(w), w), plots, progress);
    if (slicing.error > arguments.get(TOLERANCE)) {
      result.warning("the tolerance was not reached with " + slicing.most + " slices");
    }
    return result
        .figure(
            "braggWavelengthNm",
            "Bragg wavelength",
            "nm",
            2000 * grating.index() * grating.period())
        .figure("slices", "Most slices", "", slicing.most)
        .figure("slicingError", "Estimated error of the amplitudes", "", slicing.error)
        .build();
  }

  static FibreGrating grating(Arguments arguments) {
    List<FibreGrating.Section> sections = arguments.get(SECTIONS).list();
    double length = sections.stream().mapToDouble(FibreGrating.Section::length).sum();
    double width = 1000 * arguments.get(WIDTH);
    DoubleUnaryOperator envelope =
        switch (arguments.get(APODISATION)) {
          case "gaussian" -> x -> Math.exp(-4 * Math.log(2) * x * x / (width * width));
          case "raised-cosine" -> x -> Math.pow(Math.cos(Math.PI * x / length), 2);
          default -> null;
        };
    return new FibreGrating(
        arguments.get(INDEX) + arguments.get(OFFSET),
        arguments.get(PERIOD) / 1000,
        arguments.get(MODULATION),
        envelope,
        1e-6 * arguments.get(CHIRP),
        sections);
  }

  /** Doubles the slices at each wavelength until the amplitudes stay put. */
  static final class Slicing {
    private final FibreGrating grating;
    private final double fewest;
    private final double tolerance;
    private int most;
    private double error;

    Slicing(FibreGrating grating, double fewest, double tolerance) {
      this.grating = grating;
      this.fewest = Math.max(fewest, grating.sections().size());
      this.tolerance = tolerance;
    }

    List<Scattering> around(double wavelength) throws InputException {
      double needed = Math.max(fewest, grating.fewestSlices(wavelength));
      if (needed > MOST_SLICES) {
        throw new InputException(
            String.format(
                Locale.ROOT,
                "%.3f nm is too far from the Bragg wavelength for a grating this long",
                1000 * wavelength));
      }
      int slices = (int) needed;
      Scattering result = grating.at(wavelength, slices);
      double change = grating.isUniform() ? 0 : Double.POSITIVE_INFINITY;
      while (change > tolerance && slices <= MOST_SLICES) {
        slices *= 2;
        Scattering finer = grating.at(wavelength, slices);
        // At fourth order a fifteenth of the change is left; an eighth allows for the next order.
        change =
            Math.sqrt(
                    finer.reflection().minus(result.reflection()).norm()
                        + finer.transmission().minus(result.transmission()).norm())
                / 8;
        result = finer;
      }
      most = Math.max(most, slices);
      error = Math.max(error, change);
      double[] around = Phase.around(wavelength);
      return List.of(grating.at(around[0], slices), result, grating.at(around[2], slices));
    }
  }

  private static FibreGrating.Sections sections(String text) {
    List<FibreGrating.Section> sections =
        Inputs.rows(
            text,
            1,
            4,
            "length:birefringence:axis:phase",
            row ->
                new FibreGrating.Section(
                    1000 * Inputs.cell("length", row.get(0), "mm", 1e-6, 1e6),
                    row.size() > 1 ? Inputs.cell("birefringence", row.get(1), "", -1, 1) : 0,
                    row.size() > 2
                        ? Math.toRadians(Inputs.cell("axis", row.get(2), "deg", -1e6, 1e6))
                        : 0,
                    row.size() > 3
                        ? Math.toRadians(Inputs.cell("phase", row.get(3), "deg", -1e6, 1e6))
                        : 0));
    if (sections.isEmpty()) {
      throw new IllegalArgumentException("it needs a section");
    }
    return new FibreGrating.Sections(sections);
  }
}
