package org.optoboard.signal;

import java.util.Arrays;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.FieldMap;

/**
 * Power on a grid of bins about the origin. When a ray falls outside, the grid doubles its extent,
 * so it needs to know only about how large the field is.
 */
final class GrowingGrid {
  private final int columns;
  private final int rows;
  private double halfWidth;
  private double halfHeight;
  private double[] power;

  /** The numbers of bins are rounded up to even ones. */
  GrowingGrid(int columns, int rows, double halfWidth, double halfHeight) {
    this.columns = columns + columns % 2;
    this.rows = rows + rows % 2;
    this.halfWidth = halfWidth;
    this.halfHeight = halfHeight;
    power = new double[this.columns * this.rows];
  }

  void add(double x, double y, double share) {
    // Rays on the very edge of a face may lie a rounding error outside it.
    while (Math.abs(x) > halfWidth * (1 + 1e-3) || Math.abs(y) > halfHeight * (1 + 1e-3)) {
      grow();
    }
    power[bin(y / halfHeight, rows) * columns + bin(x / halfWidth, columns)] += share;
  }

  void merge(GrowingGrid other) {
    while (halfWidth < other.halfWidth) {
      grow();
    }
    addAll(other.power, other.halfWidth / halfWidth);
  }

  /** The power per unit area. */
  FieldMap map(String key, String title, Axis x, Axis y, Axis colour) {
    double area = 4 * halfWidth * halfHeight / power.length;
    return new FieldMap(
        key,
        title,
        new FieldMap.Side(x, -halfWidth, halfWidth, columns),
        new FieldMap.Side(y, -halfHeight, halfHeight, rows),
        colour,
        Arrays.stream(power).map(share -> share / area).toArray());
  }

  private void grow() {
    double[] old = power;
    power = new double[old.length];
    halfWidth *= 2;
    halfHeight *= 2;
    addAll(old, 0.5);
  }

  private void addAll(double[] bins, double size) {
    for (int row = 0; row < rows; row++) {
      int into = bin(size * ((2.0 * row + 1) / rows - 1), rows) * columns;
      for (int column = 0; column < columns; column++) {
        power[into + bin(size * ((2.0 * column + 1) / columns - 1), columns)] +=
            bins[row * columns + column];
      }
    }
  }

  /** The bin of a place between −1 and 1. */
  private static int bin(double place, int bins) {
    return Math.max(0, Math.min(bins - 1, (int) ((place + 1) * 0.5 * bins)));
  }
}
