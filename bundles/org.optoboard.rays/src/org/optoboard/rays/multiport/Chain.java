package org.optoboard.rays.multiport;

import java.util.ArrayList;
import java.util.List;
import org.optoboard.api.TraceSink;
import org.optoboard.geometry.cells.Cell;
import org.optoboard.rays.analytic.Network;

/**
 * The cells from one entry to the next coupling part or end, which one {@link Cascade} covers.
 *
 * @param key a hash of all that the cascade depends on
 */
record Chain(Ports ports, List<Component> stages, double length, String key) {
  static Chain from(Cell entry, Ports ports) {
    List<Component> stages = new ArrayList<>();
    StringBuilder keys = new StringBuilder();
    double length = 0;
    for (Cell cell = entry; cell != null; cell = cell.optics().isEmpty() ? cell.next() : null) {
      Component stage = Component.of(cell, ports);
      stages.add(stage);
      keys.append(stage.key());
      length += cell.shape().length();
    }
    return new Chain(ports, List.copyOf(stages), length, Component.hash(keys.toString()));
  }

  Cell cell(int stage) {
    return stages.get(stage).exit(0);
  }

  Cascade multiply(Library library, Network survey, TraceSink sink) {
    Cascade cascade = new Cascade(ports, cell(0).layer().acceptance(), length);
    for (Component stage : stages) {
      sink.checkCancelled();
      cascade.append(
          library.get(
              stage.key(), ports.count(), () -> CouplingMatrix.compute(stage, ports, survey)),
          stage.exit(0).shape().length());
    }
    return cascade.finish();
  }
}
