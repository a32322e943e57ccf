package org.optoboard.gratings.bragg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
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
import org.optoboard.waves.Complex;
import org.optoboard.waves.Dispersion;
import org.optoboard.waves.FibreMode;
import org.optoboard.waves.Film;
import org.optoboard.waves.Inputs;
import org.optoboard.waves.Outputs;

/** One mode of a Bragg fibre, found by its name, with its loss, field, dispersion and spectrum. */
public final class BraggFibre implements StandaloneAnalysis {
  static final Parameter<Double> WAVELENGTH = Inputs.wavelength(1550);
  static final Parameter<Complex> CORE = Inputs.complexIndex("core", "1", "Index of the core.");
  static final Parameter<Double> RADIUS = Inputs.length("radius", 13.02, "Of the core.");
  static final Parameter<Integer> COUNT =
      Parameter.integer("ringCount", 17, 0, 2000, "Rings in all, taken from the pattern in turn.");
  static final Parameter<Complex> OUTER =
      Inputs.complexIndex("outer", "1.6", "Index beyond the last ring.");
  static final Table.Column LOSS = new Table.Column("lossDbPerKm", "Loss", "dB/km");

  private static final Parameter<Inputs.Films> RINGS =
      Inputs.films("rings", "4.6:94nm,1.6:340nm", "The pattern of the rings, from the core out.");
  private static final Parameter<FibreMode> MODE =
      Parameter.of(
          "mode",
          FibreMode.class,
          "TE0,1",
          "TE0,p, TM0,p, HEm,p or EHm,p",
          "The mode to find.",
          BraggFibre::mode);
  private static final Parameter<Double> START =
      Parameter.number(
          "near", "", 0, 0, 100, "Takes the mode near this index instead; 0 to go by the name.");
  private static final Parameter<Double> SPAN =
      Parameter.number(
          "span",
          "nm",
          0,
          0,
          1e9,
          "Of the loss spectrum and the resonances; 0 for a fifth of the wavelength.");
  private static final Parameter<Integer> POINTS =
      Parameter.integer("points", 101, 0, 100_000, "Of the loss spectrum; 0 for none.");

  /** The optical thickness of all rings, in wavelengths, beyond which a search takes minutes. */
  private static final int THICKEST = 2000;

  private static final int MOST_RESONANCES = 200;

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(WAVELENGTH, CORE, RADIUS, RINGS, COUNT, OUTER, MODE, START, SPAN, POINTS);
  }

  @Override
  public Result run(Arguments arguments, boolean plots, Progress progress) throws InputException {
    List<Film> pattern = arguments.get(RINGS).list();
    RingFibre fibre = fibre(arguments, Film.repeated(pattern, arguments.get(COUNT)));
    FibreMode name = arguments.get(MODE);
    Optional<BraggMode> found =
        arguments.get(START) > 0
            ? BraggMode.near(fibre, name, Complex.of(fibre.u(arguments.get(START))), 1.5)
            : BraggMode.find(fibre, name, progress);
    double half =
        Math.min(
            0.9 * fibre.wavelength(),
            arguments.get(SPAN) > 0 ? arguments.get(SPAN) / 2000 : fibre.wavelength() / 10);
    Result.Builder result = Result.builder();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    if (found.isEmpty()) {
      result.warning("this fibre has no mode " + name + ", or the search for it did not converge");
    } else {
      BraggMode mode = found.get();
      Dispersion dispersion = mode.dispersion();
      double share = mode.field().coreShare();
      rows.add(
          Table.row(
              name.toString(),
              mode.index().re(),
              mode.imaginary(),
              mode.lossDbPerKm(),
              Outputs.ifFinite(share),
              Outputs.ifFinite(dispersion.groupIndex()),
              Outputs.ifFinite(dispersion.dispersion())));
      if (mode.imaginary().isEmpty()) {
        result.warning(
            "the loss is below what doubles resolve: the imaginary index is under "
                + BraggMode.RESOLUTION);
      }
      if (share < 0.5) {
        result.warning("less than half of this mode is in the core, so its name means little");
      }
      if (plots) {
        addField(mode, result);
        addSpectrum(
            mode,
            Outputs.spaced(
                fibre.wavelength() - half, fibre.wavelength() + half, arguments.get(POINTS)),
            result,
            progress);
      }
    }
    List<Table.Column> columns =
        List.of(
            Outputs.LABEL,
            Outputs.INDEX,
            Outputs.IMAGINARY,
            LOSS,
            new Table.Column("coreShare", "Share in the core", ""),
            Outputs.GROUP_INDEX,
            new Table.Column("dispersionPsPerNmKm", "Dispersion", "ps/(nm·km)"));
    result.table(new Table("modes", "Mode", columns, rows));
    Table resonances = resonances(fibre, pattern, half);
    return (resonances.rows().isEmpty() ? result : result.table(resonances)).build();
  }

  static RingFibre fibre(Arguments arguments, List<Film> rings) throws InputException {
    double wavelength = Inputs.micrometres(arguments, WAVELENGTH);
    if (rings.stream().mapToDouble(ring -> ring.thickness() * ring.index().abs()).sum()
        > THICKEST * wavelength) {
      throw new InputException(
          "the rings are too thick: together they hold over " + THICKEST + " wavelengths");
    }
    return new RingFibre(
        arguments.get(CORE), arguments.get(RADIUS), rings, arguments.get(OUTER), wavelength);
  }

  private static FibreMode mode(String text) {
    FibreMode mode = FibreMode.parse(text);
    if (mode.family() == FibreMode.Family.LP || Math.max(mode.azimuthal(), mode.radial()) > 40) {
      throw new IllegalArgumentException(
          "it must be a TE, TM, HE or EH mode, with orders up to 40");
    }
    return mode;
  }

  /** Where a ring holds a whole number of half waves of TE0,1, it lets that mode out. */
  private static Table resonances(RingFibre fibre, List<Film> pattern, double half) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (int i = 0; i < pattern.size(); i++) {
      Film ring = pattern.get(i);
      double path =
          2
              * ring.thickness()
              * Math.sqrt(Math.pow(ring.index().re(), 2) - Math.pow(fibre.core().re(), 2));
      double tilt =
          Math.pow(Bessel.zeros(1, 0)[0] * ring.thickness() / (Math.PI * fibre.radius()), 2);
      DoubleUnaryOperator wavelength = order -> path / Math.sqrt(order * order - tilt);
      int first =
          (int)
              Math.max(
                  1, Math.ceil(Math.sqrt(Math.pow(path / (fibre.wavelength() + half), 2) + tilt)));
      for (int order = first;
          rows.size() < MOST_RESONANCES
              && wavelength.applyAsDouble(order) >= fibre.wavelength() - half;
          order++) {
        rows.add(
            Table.row(
                i + 1,
                order,
                1000 * wavelength.applyAsDouble(order),
                1000 * wavelength.applyAsDouble(order + 0.5)));
      }
    }
    List<Table.Column> columns =
        List.of(
            new Table.Column("ring", "Ring of the pattern", ""),
            new Table.Column("order", "Order", ""),
            new Table.Column("resonanceNm", "Resonance", "nm"),
            new Table.Column("antiresonanceNm", "Next antiresonance", "nm"));
    return new Table("resonances", "ARROW resonances of TE0,1", columns, rows);
  }

  private static void addField(BraggMode mode, Result.Builder result) {
    BraggField field = mode.field();
    double reach = mode.fibre().outerRadius();
    double[] radii = Outputs.spaced(reach / 2000, reach, 1000);
    double peak = Arrays.stream(radii).map(r -> field.at(r).transverse()).max().orElseThrow();
    Curve level =
        Outputs.curve(
            mode.name().toString(), radii, r -> 10 * Math.log10(field.at(r).transverse() / peak));
    result.plot(
        new Plot(
            "field",
            "Transverse field",
            new Axis("Radius", "µm"),
            new Axis("|E|², relative", "dB"),
            List.of(level)));
    double edge = Math.min(reach, 1.3 * mode.fibre().radius());
    int order = mode.name().azimuthal();
    DoubleBinaryOperator intensity =
        (x, y) -> {
          double radius = Math.hypot(x, y);
          BraggField.Components at = field.at(Math.min(radius, reach));
          double along = order == 0 ? 0.5 : Math.pow(Math.cos(order * Math.atan2(y, x)), 2);
          return radius > reach ? 0 : along * at.er().norm() + (1 - along) * at.ephi().norm();
        };
    result.map(
        Outputs.intensity(
            "mode",
            mode.name().toString(),
            new FieldMap.Side(new Axis("x", "µm"), -edge, edge, 120),
            new FieldMap.Side(new Axis("y", "µm"), -edge, edge, 120),
            intensity));
  }

  /** The mode is followed from the middle to both sides, as far as it goes. */
  private static void addSpectrum(
      BraggMode mode, double[] wavelengths, Result.Builder result, Progress progress) {
    if (wavelengths.length < 2) {
      return;
    }
    double[] losses = new double[wavelengths.length];
    Arrays.fill(losses, Double.NaN);
    int followed = 0;
    for (int direction = -1; direction <= 1; direction += 2) {
      Optional<BraggMode> at = Optional.of(mode);
      for (int i = (wavelengths.length - 1 + direction) / 2;
          at.isPresent() && i >= 0 && i < wavelengths.length;
          i += direction) {
        progress.check();
        progress.report((double) followed++ / wavelengths.length);
        double wavelength = wavelengths[i];
        at = at.flatMap(before -> before.followTo(wavelength));
        losses[i] = at.map(found -> Math.log10(found.lossDbPerKm().orElse(0))).orElse(Double.NaN);
      }
      if (at.isEmpty()) {
        result.warning(
            "the mode could not be followed to the "
                + (direction < 0 ? "short" : "long")
                + " end of the spectrum");
      }
    }
    Curve curve =
        Outputs.curve(
            mode.name().toString(),
            Arrays.stream(wavelengths).map(w -> 1000 * w).toArray(),
            losses);
    if (curve.size() > 0) {
      result.plot(
          new Plot(
              "lossSpectrum",
              "Loss spectrum",
              Outputs.WAVELENGTH,
              new Axis("log₁₀ of the loss in dB/km", ""),
              List.of(curve)));
    }
  }
}
