package org.optoboard.modes.diffused;

import java.util.Arrays;
import java.util.List;

/**
 * The transverse electric field of a bound mode, in the middle of each slice from the surface down.
 */
final class DiffusedField {
  private final double[] depths;
  private final double[] across;
  private final double[] along;
  private double acrossPower;
  private double alongPower;

  DiffusedField(Slices guide, Form.Kind kind, double index, double wavelength) {
    List<double[]> faces = new BoundModes(guide, kind, false).field(index);
    int count = faces.size() - 1;
    depths = new double[count];
    across = new double[count];
    along = new double[count];
    double depth = 0;
    int face = 0;
    for (int s = guide.slices().size() - 1; s >= 0; s--) {
      Slices.Slice slice = guide.slices().get(s);
      for (int i = 0; i < slice.repeats(); i++, face++) {
        double[] upper = faces.get(face);
        double[] lower = faces.get(face + 1);
        double magnetic =
            kind == Form.Kind.TE ? 0 : (upper[upper.length - 1] + lower[upper.length - 1]) / 2;
        along[face] = kind == Form.Kind.TM ? 0 : (upper[0] + lower[0]) / 2;
        across[face] = (index * magnetic - slice.medium().xy() * along[face]) / slice.medium().xx();
        depths[face] = (depth + slice.thickness() / 2) * wavelength / (2 * Math.PI);
        depth += slice.thickness();
        alongPower += slice.thickness() * along[face] * along[face];
        acrossPower += slice.thickness() * across[face] * across[face];
      }
    }
  }

  /** The share of |E|² that lies along the surface. */
  double teFraction() {
    return alongPower / (alongPower + acrossPower);
  }

  /** The stronger component, in the slice at a depth in micrometres. */
  double at(double depth) {
    int found = Arrays.binarySearch(depths, depth);
    int next = Math.max(1, Math.min(depths.length - 1, found >= 0 ? found : -found - 1));
    double[] values = alongPower > acrossPower ? along : across;
    return depths.length == 1
        ? values[0]
        : values[next - 1]
            + (values[next] - values[next - 1])
                * (depth - depths[next - 1])
                / (depths[next] - depths[next - 1]);
  }
}
