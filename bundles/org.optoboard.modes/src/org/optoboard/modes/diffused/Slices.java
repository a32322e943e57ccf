package org.optoboard.modes.diffused;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * A diffused guide as uniform slices, from the substrate up, in lengths of 1/k₀.
 *
 * @param slices each stands for several equal ones, thin enough to hold less than half a wave
 */
record Slices(Crystal substrate, List<Slice> slices, Crystal cover) {
  record Slice(Crystal medium, double thickness, int repeats) {}

  /** Cuts a profile into about so many slices, each with the medium of its middle. */
  static Slices of(
      Profile profile, DoubleFunction<Crystal> medium, double cover, double wavelength, int count) {
    Crystal substrate = medium.apply(0);
    double slowest = Math.min(substrate.ordinary(), substrate.extraordinary());
    List<Slice> slices = new ArrayList<>();
    for (int i = count; i > 0; i--) {
      double deep = profile.edge().applyAsDouble((double) i / count);
      double shallow = profile.edge().applyAsDouble((i - 1.0) / count);
      Crystal middle = medium.apply(profile.shape().applyAsDouble((deep + shallow) / 2));
      double fastest = Math.max(middle.ordinary(), middle.extraordinary());
      double thickness = 2 * Math.PI / wavelength * (deep - shallow);
      double rate =
          Math.max(
              Math.sqrt(fastest) / 4,
              Math.sqrt(Math.max(0, fastest - slowest) * fastest / slowest));
      int repeats = (int) Math.ceil(thickness * rate / 1.5);
      slices.add(new Slice(middle, thickness / repeats, repeats));
    }
    return new Slices(substrate, slices, Crystal.isotropic(cover));
  }

  /** The largest value of a squared index. */
  double highest(ToDoubleFunction<Crystal> permittivity) {
    return slices.stream()
        .mapToDouble(slice -> permittivity.applyAsDouble(slice.medium))
        .max()
        .orElseThrow();
  }

  long size() {
    return slices.stream().mapToLong(Slice::repeats).sum();
  }
}
