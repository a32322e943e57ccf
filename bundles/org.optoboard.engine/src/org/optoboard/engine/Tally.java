package org.optoboard.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.LinkAnalysis;
import org.optoboard.api.Loss;
import org.optoboard.api.Progress;
import org.optoboard.api.RayBlock;
import org.optoboard.api.TraceSink;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.Source;
import org.optoboard.geometry.cells.Cell;

/** Adds up what a tracer finds for some rays of one source. */
final class Tally implements TraceSink {
  /** The power in one cell. */
  static final class Account {
    final Inflow inflow = new Inflow();
    double lost;
    double escaped;
  }

  /** The light on one detector. */
  record Arrival(Detector detector, Inflow inflow, List<Collector<?>> collectors) {}

  final Map<Cell, Account> cells = new LinkedHashMap<>();
  final Map<String, Arrival> arrivals = new LinkedHashMap<>();
  final double[] losses = new double[Loss.values().length];

  private final Source source;
  private final List<Chosen<LinkAnalysis<?>>> analyses;
  private final boolean plots;
  private final Progress progress;

  Tally(Source source, List<Chosen<LinkAnalysis<?>>> analyses, boolean plots, Progress progress) {
    this.source = source;
    this.analyses = analyses;
    this.plots = plots;
    this.progress = progress;
  }

  @Override
  public void pass(@Nullable Cell from, Cell to, double power) {
    account(to).inflow.add(from, power);
  }

  @Override
  public void detect(@Nullable Cell from, Detector detector, RayBlock rays) {
    if (rays.count > 0) {
      Arrival arrival = arrivals.computeIfAbsent(detector.id(), id -> start(detector));
      arrival.inflow().add(from, rays.totalPower());
      for (Collector<?> collector : arrival.collectors()) {
        collector.add(rays);
      }
    }
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // called for every block in every cell
  public void lose(@Nullable Cell where, Loss cause, double power) {
    losses[cause.ordinal()] += power;
    if (where != null) {
      account(where).lost += power;
    }
  }

  @Override
  public void escape(@Nullable Cell from, double power) {
    if (from == null) {
      lose(null, Loss.COUPLING, power);
    } else {
      account(from).escaped += power;
    }
  }

  @Override
  public void checkCancelled() {
    progress.check();
  }

  void merge(Tally other) {
    other.cells.forEach(
        (cell, theirs) -> {
          Account account = account(cell);
          account.inflow.merge(theirs.inflow);
          account.lost += theirs.lost;
          account.escaped += theirs.escaped;
        });
    other.arrivals.forEach((id, arrival) -> arrivals.merge(id, arrival, Tally::merged));
    for (int i = 0; i < losses.length; i++) {
      losses[i] += other.losses[i];
    }
  }

  private static Arrival merged(Arrival into, Arrival other) {
    into.inflow().merge(other.inflow());
    for (int i = 0; i < into.collectors().size(); i++) {
      into.collectors().get(i).merge(other.collectors().get(i));
    }
    return into;
  }

  private Account account(Cell cell) {
    return cells.computeIfAbsent(cell, c -> new Account());
  }

  private Arrival start(Detector detector) {
    List<Collector<?>> collectors = new ArrayList<>();
    for (Chosen<LinkAnalysis<?>> chosen : analyses) {
      collectors.add(
          Collector.start(
              chosen.extension(), chosen.analysis(), chosen.arguments(), source, detector, plots));
    }
    return new Arrival(detector, new Inflow(), collectors);
  }
}
