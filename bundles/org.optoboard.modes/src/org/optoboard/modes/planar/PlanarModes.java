package org.optoboard.modes.planar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Arguments;
import org.optoboard.api.InputException;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.api.StandaloneAnalysis;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.modes.planar.PlanarPictures.Trace;
import org.optoboard.waves.Complex;
import org.optoboard.waves.ComplexRoots;
import org.optoboard.waves.Inputs;
import org.optoboard.waves.Outputs;

/** All modes of a slab or a stack of layers. */
public final class PlanarModes implements StandaloneAnalysis {
  private static final Parameter<Double> WAVELENGTH = Inputs.wavelength(850);
  private static final Parameter<Complex> SUBSTRATE =
      Inputs.complexIndex("substrate", "1.55", "Index below the layers.");
  private static final Parameter<Complex> COVER =
      Inputs.complexIndex("cover", "1", "Index above the layers.");
  private static final Parameter<Inputs.Films> LAYERS =
      Inputs.films("layers", "1.57:4um,1.55:11um", "From the substrate up.");
  private static final Parameter<Double> LEAKY =
      Parameter.number(
          "leakyAbove", "", 0, 0, 100, "Lists the leaky modes above this index too; 0 for none.");
  private static final Parameter<Double> IMAGINARY =
      Parameter.number("leakyImag", "", 0.01, 1e-9, 10, "Largest imaginary index of a leaky mode.");

  /** Modes times layers; beyond it the run would take minutes. */
  private static final double MOST_WORK = 2e7;

  /** Below this an imaginary part is rounding noise. */
  private static final double RESOLUTION = 1e-16;

  private static final List<Table.Column> COLUMNS =
      List.of(
          Outputs.LABEL,
          Outputs.INDEX,
          Outputs.IMAGINARY,
          new Table.Column("lossDbPerCm", "Loss", "dB/cm"),
          new Table.Column("b", "b", ""),
          new Table.Column("confinement", "Confinement", ""),
          Outputs.GROUP_INDEX,
          new Table.Column("cutOffNm", "Cut-off", "nm"));

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(WAVELENGTH, SUBSTRATE, LAYERS, COVER, LEAKY, IMAGINARY);
  }

  @Override
  public Result run(Arguments arguments, boolean plots, Progress progress) throws InputException {
    Stack stack =
        new Stack(arguments.get(SUBSTRATE), arguments.get(LAYERS).list(), arguments.get(COVER));
    double wavelength = Inputs.micrometres(arguments, WAVELENGTH);
    double v =
        2
            * Math.PI
            / wavelength
            * stack.thickness()
            * new PlanarGuide(stack, Polarisation.TE, wavelength).aperture();
    if (v * (10 + stack.films().size()) > MOST_WORK) {
      throw new InputException(
          "the layers are too thick or too many: V times their number is above "
              + (long) MOST_WORK);
    }
    Result.Builder result = Result.builder().figure("v", "V, on the whole thickness", "", v);
    boolean guides = false;
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Polarisation polarisation : Polarisation.values()) {
      PlanarGuide guide = new PlanarGuide(stack, polarisation, wavelength);
      List<List<@Nullable Object>> own = new ArrayList<>();
      List<Trace> traces = new ArrayList<>();
      if (stack.absorbs()) {
        traces.addAll(
            addComplex(
                guide,
                stack.low(),
                highest(stack, polarisation),
                mostImaginary(stack),
                own,
                result,
                progress));
      } else {
        addGuided(guide, v, own, result, progress).forEach(mode -> traces.add(Trace.of(mode)));
        guides |= !traces.isEmpty();
      }
      result.figure(
          "count" + suffix(polarisation), "Guided " + polarisation + " modes", "", own.size());
      if (arguments.get(LEAKY) > 0) {
        double highest = Math.min(stack.low(), stack.high());
        traces.addAll(
            addComplex(
                guide,
                arguments.get(LEAKY),
                highest,
                arguments.get(IMAGINARY),
                own,
                result,
                progress));
      }
      if (plots && (polarisation == Polarisation.TE || !traces.isEmpty())) {
        result.plot(PlanarPictures.fields(stack, traces, polarisation, wavelength));
      }
      rows.addAll(own);
    }
    rows.sort(Comparator.comparingDouble(row -> -(Double) Objects.requireNonNull(row.get(1))));
    if (rows.isEmpty()) {
      result.warning(
          "no mode is guided"
              + (arguments.get(LEAKY) > 0 ? "" : "; leakyAbove looks for leaky ones"));
    }
    if (plots && guides) {
      result.plot(PlanarPictures.normalised(stack, v, wavelength));
    }
    return result.table(new Table("modes", "Modes", COLUMNS, rows)).build();
  }

  private static List<PlanarMode> addGuided(
      PlanarGuide guide,
      double v,
      List<List<@Nullable Object>> rows,
      Result.Builder result,
      Progress progress) {
    List<PlanarMode> modes = new ArrayList<>();
    for (int order = 0, count = guide.count(); order < count; order++) {
      progress.check();
      PlanarMode mode = guide.mode(order);
      PlanarField field = mode.field();
      modes.add(mode);
      OptionalDouble cutOff =
          guide.cutOffWavelength(order).stream().map(wavelength -> 1000 * wavelength).findAny();
      rows.add(
          Table.row(
              mode.label(),
              mode.index(),
              0.0,
              0.0,
              mode.b(),
              field.confinement(),
              field.groupIndex(),
              cutOff));
    }
    String name = suffix(guide.polarisation());
    if (guide.count() > 0 || guide.cutOffWavelength(0).isPresent()) {
      double first = guide.cutOffWavelength(0).orElse(Double.POSITIVE_INFINITY);
      result.figure(
          "firstCutOffV" + name,
          "V at the cut-off of " + guide.polarisation() + "0",
          "",
          v * guide.wavelength() / first);
    }
    double splitting = Double.NaN;
    if (modes.size() > 1) {
      PlanarMode even = modes.get(0);
      PlanarMode odd = modes.get(1);
      splitting =
          (even.decay() - odd.decay())
              * (even.decay() + odd.decay())
              / (even.index() + odd.index());
    }
    String pair = guide.polarisation() + "0 and " + guide.polarisation() + "1";
    result.figure("splitting" + name, "Splitting of " + pair, "", Outputs.ifFinite(splitting));
    result.figure(
        "couplingLength" + name + "Um",
        "Coupling length of " + pair,
        "µm",
        Outputs.ifFinite(
            splitting > 10 * RESOLUTION ? guide.wavelength() / (2 * splitting) : Double.NaN));
    return modes;
  }

  private static List<Trace> addComplex(
      PlanarGuide guide,
      double lowest,
      double highest,
      double mostImaginary,
      List<List<@Nullable Object>> rows,
      Result.Builder result,
      Progress progress) {
    if (lowest >= highest) {
      return List.of();
    }
    LossyStack lossy = new LossyStack(guide.stack(), guide.polarisation(), guide.wavelength());
    ComplexRoots.Found found = lossy.between(lowest, highest, mostImaginary, progress);
    List<Trace> traces = new ArrayList<>();
    for (Complex index : found.roots()) {
      double imaginary = index.im() > RESOLUTION ? index.im() : 0;
      String label = guide.polarisation().name() + rows.size();
      traces.add(
          new Trace("|" + label + "|", index.re(), places -> lossy.magnitudes(index, places)));
      rows.add(
          Table.row(
              label,
              index.re(),
              imaginary,
              Outputs.lossDbPerCm(imaginary, guide.wavelength()),
              null,
              null,
              null,
              null));
      if (imaginary == 0) {
        result.warning("the loss of " + label + " is below what doubles resolve");
      }
    }
    if (!found.complete()) {
      result.warning(
          "the search for complex "
              + guide.polarisation()
              + " modes did not converge, so some may be missing");
    }
    return traces;
  }

  /** A surface wave on a metal lies above all real indices; three times the highest is searched. */
  private static double highest(Stack stack, Polarisation polarisation) {
    boolean metal =
        polarisation == Polarisation.TM
            && stack.indices().anyMatch(index -> index.im() > index.re());
    return metal ? 3 * Math.max(stack.high(), stack.low()) : 1.0001 * stack.high();
  }

  /** A guided TE mode absorbs no more than the worst medium; TM gets a margin. */
  private static double mostImaginary(Stack stack) {
    double worst =
        stack.indices().mapToDouble(index -> index.re() * index.im()).max().orElseThrow();
    return Math.min(1, 1e-4 + 2 * worst / stack.low());
  }

  private static String suffix(Polarisation polarisation) {
    return polarisation == Polarisation.TE ? "Te" : "Tm";
  }
}
