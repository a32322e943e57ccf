package org.optoboard.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.optoboard.api.InputException;
import org.optoboard.api.LinkResult;
import org.optoboard.api.Loss;
import org.optoboard.api.PowerBudget;
import org.optoboard.api.Progress;
import org.optoboard.api.SourceResult;
import org.optoboard.api.result.Result;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Layout;
import org.optoboard.geometry.Source;
import org.optoboard.geometry.cells.Cell;

/** Makes the results of a source's links from its tally. */
final class LinkReport {
  /** With fewer modes across the core's width or height, rays no longer describe it well. */
  private static final double FEWEST_MODES = 10;

  private final double wavelength;
  private final List<String> boardWarnings;
  private final Map<String, Integer> detectorOrder = new HashMap<>();

  LinkReport(Layout layout) {
    wavelength = layout.wavelength();
    boardWarnings = layout.warnings();
    for (Detector detector : layout.detectors()) {
      detectorOrder.put(detector.id(), detectorOrder.size());
    }
  }

  SourceResult of(Source source, Tally tally, Progress progress) throws InputException {
    List<Tally.Arrival> arrivals = new ArrayList<>(tally.arrivals.values());
    arrivals.sort(Comparator.comparing(a -> detectorOrder.getOrDefault(a.detector().id(), 0)));
    String walls = walls(source, tally);
    List<LinkResult> links = new ArrayList<>();
    for (Tally.Arrival arrival : arrivals) {
      Route route = new Route(source, tally, arrival);
      PowerBudget budget =
          new PowerBudget(arrival.inflow().total(), losses(tally, arrival), route.steps());
      Map<String, Result> results = new LinkedHashMap<>();
      for (Collector<?> collector : arrival.collectors()) {
        results.put(collector.id(), collector.result(budget, progress));
      }
      links.add(
          new LinkResult(source, arrival.detector(), budget, walls, results, warnings(route)));
    }
    List<SourceResult.Lit> lit = new ArrayList<>();
    tally.cells.forEach(
        (cell, account) ->
            lit.add(
                new SourceResult.Lit(
                    cell, account.inflow.total(), account.lost + account.escaped)));
    return new SourceResult(source, links, lit, null);
  }

  /** Light that ends elsewhere has been split off if it stays on the guide, or else has crossed. */
  private static Map<Loss, Double> losses(Tally tally, Tally.Arrival arrival) {
    Map<Loss, Double> losses = new EnumMap<>(Loss.class);
    for (Loss cause : Loss.values()) {
      losses.put(cause, Math.max(0, tally.losses[losses.size()]));
    }
    String guide = arrival.detector().site().guide();
    for (Tally.Arrival other : tally.arrivals.values()) {
      if (!other.detector().id().equals(arrival.detector().id())) {
        boolean own = other.detector().site().guide().equals(guide);
        losses.merge(own ? Loss.SPLITTING : Loss.CROSSINGS, other.inflow().total(), Double::sum);
      }
    }
    tally.cells.forEach(
        (cell, account) -> {
          boolean own = cell.piece().site().guide().equals(guide) && cell.forward();
          losses.merge(own ? Loss.SPLITTING : Loss.CROSSINGS, account.escaped, Double::sum);
        });
    return losses;
  }

  private static String walls(Source source, Tally tally) {
    Set<Layer> layers = new LinkedHashSet<>(List.of(source.site().layer()));
    Layer last = source.site().layer();
    for (Cell cell : tally.cells.keySet()) {
      if (!cell.layer().id().equals(last.id())) {
        last = cell.layer();
        layers.add(last);
      }
    }
    Set<String> effects = new LinkedHashSet<>();
    for (Layer layer : layers) {
      effects.addAll(layer.walls().effects());
    }
    String walls = effects.isEmpty() ? "ideal" : String.join(", ", effects);
    boolean measured = layers.stream().anyMatch(layer -> layer.crossingLaw() != null);
    return measured ? walls + "; measured crossings" : walls;
  }

  private List<String> warnings(Route route) {
    return Stream.concat(boardWarnings.stream(), fewModes(route).stream()).toList();
  }

  private List<String> fewModes(Route route) {
    double fewest = FEWEST_MODES;
    String guide = null;
    for (Cell cell : route.cells()) {
      double width = Math.min(cell.shape().startWidth(), cell.shape().endWidth());
      double side = Math.min(width, cell.layer().height());
      double modes = Math.ceil(2 * side * cell.layer().numericalAperture() / wavelength);
      if (modes < fewest) {
        fewest = modes;
        guide = cell.piece().site().guide();
      }
    }
    return guide == null
        ? List.of()
        : List.of(
            String.format(
                Locale.ROOT,
                "too few modes for ray optics: the core of %s has %.0f across, and rays need %.0f; the analysis core-modes solves it",
                guide,
                fewest,
                FEWEST_MODES));
  }
}
