package org.optoboard.modes.planar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.Curve;
import org.optoboard.api.result.Plot;
import org.optoboard.waves.Film;
import org.optoboard.waves.Outputs;

/** The plots of a stack's modes. */
final class PlanarPictures {
  private static final int MOST_FIELDS = 8;
  private static final int MOST_BRANCHES = 6;

  private PlanarPictures() {}

  /** A mode to draw: its values are asked for at rising heights. */
  record Trace(String label, double index, UnaryOperator<double[]> values) {
    static Trace of(PlanarMode mode) {
      return new Trace(
          mode.label(),
          mode.index(),
          places -> Arrays.stream(places).map(mode.field()::at).toArray());
    }
  }

  /** The index profile, with the fields of one polarisation drawn at their indices. */
  static Plot fields(Stack stack, List<Trace> modes, Polarisation polarisation, double wavelength) {
    double thickness = stack.thickness();
    double margin = Math.max(0.25 * thickness, wavelength);
    double floor =
        Math.min(stack.low(), stack.high())
            - 0.3 * Math.max(1e-6, Math.abs(stack.high() - stack.low()));
    DoubleStream.Builder heights = DoubleStream.builder().add(-margin).add(0);
    DoubleStream.Builder indices =
        DoubleStream.builder().add(stack.substrate().re()).add(stack.substrate().re());
    double height = 0;
    for (Film film : stack.films()) {
      heights.add(height).add(height + film.thickness());
      indices.add(film.index().re()).add(film.index().re());
      height += film.thickness();
    }
    heights.add(height).add(height + margin);
    indices.add(stack.cover().re()).add(stack.cover().re());
    double lowest =
        modes.stream().mapToDouble(mode -> Math.min(floor, mode.index())).min().orElse(0);
    List<Curve> curves = new ArrayList<>();
    curves.add(
        new Curve(
            "Index",
            heights.build().toArray(),
            indices.build().map(n -> Math.max(n, lowest)).toArray()));
    double[] places = Outputs.spaced(-margin, thickness + margin, 500);
    List<Trace> shown = modes.stream().limit(MOST_FIELDS).toList();
    double top =
        shown.stream()
            .mapToDouble(Trace::index)
            .reduce(Math.max(stack.high(), stack.low()), Math::max);
    double bottom = shown.stream().mapToDouble(Trace::index).reduce(stack.low(), Math::min);
    for (Trace mode : shown) {
      curves.add(
          Outputs.fieldAt(
              mode.label(),
              places,
              mode.values().apply(places),
              mode.index(),
              (top - bottom) * 0.25 / Math.sqrt(shown.size() + 1.0)));
    }
    boolean cut = stack.indices().anyMatch(index -> index.re() < lowest);
    return new Plot(
        "fields" + polarisation,
        "Index profile and " + polarisation + " fields",
        new Axis("Height above the substrate", "µm"),
        new Axis(cut ? "Index, cut off below" : "Index", ""),
        curves);
  }

  /** The first modes from cut-off to beyond the stack's own V. */
  static Plot normalised(Stack stack, double v, double wavelength) {
    double[] frequencies = Outputs.spaced(0, Math.min(1.25 * Math.max(v, 4), 8 * Math.PI), 161);
    List<Curve> curves = new ArrayList<>();
    for (int order = 0; order < MOST_BRANCHES; order++) {
      for (Polarisation polarisation : Polarisation.values()) {
        int wanted = order;
        DoubleUnaryOperator b =
            frequency -> {
              PlanarGuide guide = new PlanarGuide(stack, polarisation, wavelength * v / frequency);
              return frequency > 0 && wanted < guide.count() ? guide.mode(wanted).b() : Double.NaN;
            };
        curves.add(Outputs.curve(polarisation.name() + order, frequencies, b));
      }
    }
    curves.removeIf(curve -> curve.size() == 0);
    return new Plot(
        "bV",
        "b-V diagram",
        new Axis("Normalised frequency V", ""),
        new Axis("Normalised index b", ""),
        curves);
  }
}
