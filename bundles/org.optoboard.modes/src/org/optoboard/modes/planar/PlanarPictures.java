package org.optoboard.modes.planar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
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

  /** The index profile, with the fields of one polarisation drawn at their indices. */
  static Plot fields(
      Stack stack, List<PlanarMode> modes, Polarisation polarisation, double wavelength) {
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
    double lowest = modes.isEmpty() ? 0 : floor;
    List<Curve> curves = new ArrayList<>();
    curves.add(
        new Curve(
            "Index",
            heights.build().toArray(),
            indices.build().map(n -> Math.max(n, lowest)).toArray()));
    double[] places = Outputs.spaced(-margin, thickness + margin, 500);
    List<PlanarMode> shown =
        modes.stream()
            .filter(mode -> mode.guide().polarisation() == polarisation)
            .limit(MOST_FIELDS)
            .toList();
    for (PlanarMode mode : shown) {
      curves.add(
          Outputs.fieldAt(
              mode.label(),
              places,
              mode.field()::at,
              mode.index(),
              (stack.high() - stack.low()) * 0.25 / Math.sqrt(shown.size() + 1.0)));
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
