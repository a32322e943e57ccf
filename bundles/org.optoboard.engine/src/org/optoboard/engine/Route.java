package org.optoboard.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.optoboard.api.PowerBudget;
import org.optoboard.geometry.Optic;
import org.optoboard.geometry.Pose;
import org.optoboard.geometry.Source;
import org.optoboard.geometry.cells.Cell;

/** The way that most of a link's light took: found from the detector back to the source. */
final class Route {
  private final Source source;
  private final Tally tally;
  private final Tally.Arrival arrival;
  private final List<Cell> cells;

  Route(Source source, Tally tally, Tally.Arrival arrival) {
    this.source = source;
    this.tally = tally;
    this.arrival = arrival;
    Set<Cell> backwards = new LinkedHashSet<>();
    for (Cell cell = arrival.inflow().strongest(backwards);
        cell != null;
        cell = inflow(cell).strongest(backwards)) {
      backwards.add(cell);
    }
    cells = new ArrayList<>(backwards);
    Collections.reverse(cells);
  }

  List<Cell> cells() {
    return cells;
  }

  List<PowerBudget.Step> steps() {
    List<PowerBudget.Step> steps = new ArrayList<>();
    steps.add(new PowerBudget.Step(0, 1));
    double distance = length(source.outlet().optics());
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      steps.add(new PowerBudget.Step(distance, inflow(cell).total()));
      Cell next = i + 1 < cells.size() ? cells.get(i + 1) : null;
      if (next == null ? arrival.detector().equals(cell.detector()) : next.equals(cell.next())) {
        distance += cell.shape().length() + length(cell.optics());
      } else {
        Pose beyond = next == null ? arrival.detector().site().pose() : next.pose();
        distance += cell.pose().point().distance(beyond.point());
      }
    }
    steps.add(new PowerBudget.Step(distance, arrival.inflow().total()));
    return steps;
  }

  private Inflow inflow(Cell cell) {
    Tally.Account account = tally.cells.get(cell);
    return account == null ? new Inflow() : account.inflow;
  }

  private static double length(List<Optic> optics) {
    return optics.stream().mapToDouble(Optic::length).sum();
  }
}
