package org.optoboard.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.optoboard.geometry.cells.Cell;

/** The power that a cell or a detector received, by where it came from; null is the source. */
final class Inflow {
  private final Map<@Nullable Cell, double[]> parts = new LinkedHashMap<>(2);
  private double total;

  void add(@Nullable Cell from, double power) {
    parts.computeIfAbsent(from, first -> new double[1])[0] += power;
    total += power;
  }

  void merge(Inflow other) {
    other.parts.forEach((from, power) -> add(from, power[0]));
  }

  double total() {
    return total;
  }

  /** The cell that gave most, apart from some; null if it is the source, or if none is left. */
  @Nullable Cell strongest(Set<Cell> excluded) {
    Cell best = null;
    double most = 0;
    for (Map.Entry<@Nullable Cell, double[]> part : parts.entrySet()) {
      Cell from = part.getKey();
      if (part.getValue()[0] > most && (from == null || !excluded.contains(from))) {
        most = part.getValue()[0];
        best = from;
      }
    }
    return best;
  }
}
