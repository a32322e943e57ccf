package org.optoboard.modes.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.optoboard.api.Arguments;
import org.optoboard.api.InputException;
import org.optoboard.api.LinkAnalysis;
import org.optoboard.api.Parameter;
import org.optoboard.api.PowerBudget;
import org.optoboard.api.Progress;
import org.optoboard.api.RayBlock;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.Curve;
import org.optoboard.api.result.Plot;
import org.optoboard.api.result.Result;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Source;
import org.optoboard.modes.planar.PlanarGuide;
import org.optoboard.modes.planar.Polarisation;
import org.optoboard.modes.planar.Stack;
import org.optoboard.waves.Inputs;
import org.optoboard.waves.Outputs;

/** The modes of a link's own cross-section, for cores that are too small for rays. */
public final class CoreModes implements LinkAnalysis<CoreModes.CrossSection> {
  private static final Parameter<Double> DIAMETER =
      Inputs.length("fibreDiameter", 5, "Mode-field diameter of the single-mode fibre.");
  private static final Parameter<Double> WIDTH =
      Parameter.number("width", "um", 0, 0, 1e6, "Of the core; 0 for that at the source.");

  /** A core with more modes than this is not solved for all of them. */
  private static final int MOST_MODES = 24;

  private static final int REMEMBERED = 8;

  /** The links of a bus share their cross-section. */
  private final Map<Rib, List<VectorSolver.Mode>> solved = new LinkedHashMap<>();

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(DIAMETER, WIDTH);
  }

  @Override
  public CrossSection start(Source source, Detector detector, Arguments arguments, boolean plots) {
    return new CrossSection(source, arguments, plots);
  }

  private synchronized List<VectorSolver.Mode> solve(Rib rib, int wanted, Progress progress)
      throws InputException {
    List<VectorSolver.Mode> modes = solved.get(rib);
    if (modes == null) {
      modes = VectorSolver.modes(rib, wanted, 1e-5, progress);
      if (solved.size() == REMEMBERED) {
        solved.remove(solved.keySet().iterator().next());
      }
      solved.put(rib, modes);
    }
    return modes;
  }

  /** It needs no rays. */
  public final class CrossSection implements LinkAnalysis.Accumulator<CrossSection> {
    private final Source source;
    private final Arguments arguments;
    private final boolean plots;

    private CrossSection(Source source, Arguments arguments, boolean plots) {
      this.source = source;
      this.arguments = arguments;
      this.plots = plots;
    }

    @Override
    public void add(RayBlock rays) {}

    @Override
    public void merge(CrossSection other) {}

    @Override
    public Result result(PowerBudget budget, Progress progress) throws InputException {
      Layer layer = source.site().layer();
      Medium core = layer.core();
      Medium cladding = layer.cladding();
      double width = arguments.get(WIDTH) > 0 ? arguments.get(WIDTH) : 1000 * source.width();
      Rib rib =
          new Rib(
              core.index(),
              cladding.index(),
              cladding.index(),
              width,
              1000 * layer.height(),
              0,
              1000 * source.wavelength());
      int estimate = estimate(rib);
      boolean all = estimate <= MOST_MODES;
      List<VectorSolver.Mode> modes = solve(rib, all ? estimate + 6 : 2, progress.step(1, 1));
      double between = core.index() * cladding.index();
      DoubleUnaryOperator slowness =
          e ->
              e > between
                  ? core.index() * core.groupIndex()
                  : cladding.index() * cladding.groupIndex();
      double[] delays =
          modes.stream()
              .mapToDouble(
                  mode ->
                      ChannelModes.groupIndex(mode, slowness)
                          * budget.length()
                          / Medium.LIGHT_SPEED)
              .toArray();
      double waist = Math.PI * arguments.get(DIAMETER) / rib.wavelength();
      Result.Builder result =
          Result.builder()
              .figure(
                  "modeCount",
                  all ? "Modes" : "Modes, estimated",
                  "",
                  all ? modes.size() : estimate)
              .figure(
                  "groupDelayPs",
                  "Group delay of the first mode",
                  "ps",
                  Arrays.stream(delays).findFirst())
              .figure(
                  "overlapLossDb",
                  "Loss from the fibre into the first mode",
                  "dB",
                  Outputs.ifFinite(loss(rib, fundamental(modes), waist, 0, 0)));
      ChannelModes.describe(rib, modes, slowness, plots, result);
      if (!all) {
        result.warning("this core has about " + estimate + " modes; only the first two are solved");
      }
      return (plots && !modes.isEmpty()
              ? result.plot(againstOffset(rib, modes, waist, all))
              : result)
          .build();
    }
  }

  /** Marcatili's count: a mode of the width and one of the height, whose decays leave it guided. */
  private static int estimate(Rib rib) {
    List<double[]> orders = new ArrayList<>();
    for (double thickness : new double[] {rib.width(), rib.height()}) {
      PlanarGuide slab =
          new PlanarGuide(
              Stack.slab(rib.cover(), rib.core(), thickness, rib.cover()),
              Polarisation.TE,
              rib.wavelength());
      orders.add(
          IntStream.range(0, slab.count()).mapToDouble(order -> slab.mode(order).b()).toArray());
    }
    return 2
        * (int)
            Arrays.stream(orders.get(0))
                .mapToLong(b -> Arrays.stream(orders.get(1)).filter(other -> b + other > 1).count())
                .sum();
  }

  private static List<VectorSolver.Mode> fundamental(List<VectorSolver.Mode> modes) {
    return modes.stream().filter(mode -> mode.label().equals("TE0,0")).toList();
  }

  private static double loss(
      Rib rib, List<VectorSolver.Mode> modes, double waist, double across, double up) {
    double k = 2 * Math.PI / rib.wavelength();
    double share =
        modes.stream()
            .mapToDouble(
                mode -> mode.field().overlap(waist, k * across, k * (rib.height() / 2 + up)))
            .sum();
    return -10 * Math.log10(Math.min(1, share));
  }

  private static Plot againstOffset(
      Rib rib, List<VectorSolver.Mode> modes, double waist, boolean all) {
    double[] offsets =
        Outputs.spaced(
            0,
            Math.max(rib.width(), rib.height()) / 2 + waist * rib.wavelength() / (2 * Math.PI),
            41);
    List<Curve> curves = new ArrayList<>();
    curves.add(
        Outputs.curve(
            "First mode, sideways",
            offsets,
            offset -> loss(rib, fundamental(modes), waist, offset, 0)));
    curves.add(
        Outputs.curve(
            "First mode, upwards",
            offsets,
            offset -> loss(rib, fundamental(modes), waist, 0, offset)));
    if (all && modes.size() > 2) {
      curves.add(
          Outputs.curve(
              "All modes, sideways", offsets, offset -> loss(rib, modes, waist, offset, 0)));
    }
    return new Plot(
        "overlapLoss",
        "Loss from a single-mode fibre",
        new Axis("Offset", "µm"),
        new Axis("Loss", "dB"),
        curves);
  }
}
