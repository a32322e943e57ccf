package org.optoboard.modes.channel;

import org.optoboard.api.Progress;

/** A banded matrix that is factored in place, without pivoting, and then solves systems. */
final class Band {
  private final int reach;
  private final double[][] rows;

  /** A zero matrix whose entries lie within a reach of the diagonal. */
  Band(int size, int reach) {
    this.reach = reach;
    rows = new double[size][2 * reach + 1];
  }

  void add(int row, int column, double value) {
    rows[row][column - row + reach] += value;
  }

  /** Row by row; the row in work is held by its columns, so that the inner loop is a plain one. */
  void factor(Progress progress) {
    for (int k = 0; k < rows.length; k++) {
      if (k % 512 == 0) {
        progress.check();
      }
      double[] pivotRow = rows[k];
      double inverse = 1 / pivotRow[reach];
      int count = Math.min(reach, rows.length - 1 - k);
      for (int i = 1; i <= count; i++) {
        double[] row = rows[k + i];
        double factor = row[reach - i] * inverse;
        row[reach - i] = factor;
        for (int j = reach + 1; factor != 0 && j <= reach + count; j++) {
          row[j - i] -= factor * pivotRow[j];
        }
      }
    }
  }

  /** Replaces a right-hand side by the solution. */
  void solve(double[] values) {
    for (int i = 0; i < rows.length; i++) {
      values[i] -= product(i, Math.max(0, i - reach), i, values);
    }
    for (int i = rows.length - 1; i >= 0; i--) {
      values[i] =
          (values[i] - product(i, i + 1, Math.min(rows.length, i + reach + 1), values))
              / rows[i][reach];
    }
  }

  private double product(int row, int from, int to, double[] values) {
    double[] entries = rows[row];
    int shift = reach - row;
    double even = 0;
    double odd = 0;
    int j = from;
    for (; j < to - 1; j += 2) {
      even += entries[j + shift] * values[j];
      odd += entries[j + 1 + shift] * values[j + 1];
    }
    return even + odd + (j < to ? entries[j + shift] * values[j] : 0);
  }
}
