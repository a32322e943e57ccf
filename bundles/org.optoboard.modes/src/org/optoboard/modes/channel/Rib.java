package org.optoboard.modes.channel;

import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.optoboard.modes.planar.PlanarGuide;
import org.optoboard.modes.planar.Polarisation;
import org.optoboard.modes.planar.Stack;

/**
 * A film on a substrate under a cover, thicker over some width. With no film at the sides it is a
 * channel.
 */
record Rib(
    double core,
    double substrate,
    double cover,
    double width,
    double height,
    double side,
    double wavelength) {
  /** The index of the first mode of the film at some thickness; empty if it has none. */
  OptionalDouble slabIndex(double thickness, Polarisation polarisation) {
    PlanarGuide slab =
        new PlanarGuide(Stack.slab(substrate, core, thickness, cover), polarisation, wavelength);
    return slab.count() == 0 ? OptionalDouble.empty() : OptionalDouble.of(slab.mode(0).index());
  }

  /** The index above which a mode of that polarisation is guided. */
  double cutOff(Polarisation polarisation) {
    return slabIndex(side, polarisation).orElse(Math.max(substrate, cover));
  }

  double aperture() {
    return Math.sqrt(Math.max(0, core * core - Math.pow(Math.max(substrate, cover), 2)));
  }

  double b(double index) {
    return 1 - (core - index) * (core + index) / (aperture() * aperture());
  }

  /**
   * The right half on a mesh, in lengths of 1/k₀. A refinement of 2 gives the coarsest mesh.
   *
   * @param electric whether the plane of symmetry is an electric wall, or a magnetic one
   */
  Section section(int refinement, boolean electric) {
    double k = 2 * Math.PI / wavelength;
    double decay = 1 / aperture();
    double scale = Math.min(decay, k * Math.max(width, height));
    double margin = 200 * decay;
    Line x =
        new Line(0).towards(k * width / 2, 4 * refinement).outwards(margin, scale, 6 * refinement);
    Line y = new Line(-margin).inwards(0, scale, 6 * refinement);
    if (side > 0 && side < height) {
      y.between(k * side, (side > height / 2 ? 4 : 3) * refinement);
    }
    y.between(k * height, (side > height / 2 ? 3 : side > 0 ? 4 : 6) * refinement)
        .outwards(margin, scale, 5 * refinement);
    DoubleBinaryOperator permittivity =
        (across, up) ->
            Math.pow(
                up < 0
                    ? substrate
                    : up < k * (across < k * width / 2 ? height : side) ? core : cover,
                2);
    Set<Section.Wall> walls = EnumSet.of(Section.Wall.RIGHT, Section.Wall.BOTTOM, Section.Wall.TOP);
    if (electric) {
      walls.add(Section.Wall.LEFT);
    }
    return new Section(x.points(), y.points(), permittivity, walls);
  }
}
