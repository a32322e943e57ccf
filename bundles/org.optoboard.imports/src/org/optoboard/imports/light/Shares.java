package org.optoboard.imports.light;

/** Picks one of many things in proportion to their weights. */
final class Shares {
  private final double[] enclosed;

  /** Takes the array over, and makes running sums of it. */
  Shares(double[] weights) {
    enclosed = weights;
    for (int i = 1; i < enclosed.length; i++) {
      enclosed[i] += enclosed[i - 1];
    }
  }

  boolean isEmpty() {
    return enclosed.length == 0 || !(total() > 0) || Double.isInfinite(total());
  }

  /** The place at which a share of the total is reached: an index, plus how far into that thing. */
  double place(double share) {
    double wanted = Math.min(share * total(), Math.nextDown(total()));
    int low = 0;
    int high = enclosed.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (enclosed[middle] > wanted) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    double before = low == 0 ? 0 : enclosed[low - 1];
    return Math.min(low + (wanted - before) / (enclosed[low] - before), Math.nextDown(low + 1.0));
  }

  private double total() {
    return enclosed[enclosed.length - 1];
  }
}
