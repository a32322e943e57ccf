package org.optoboard.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;

/** A plot or a map that can draw itself, on a white ground, to the screen or to a file. */
public sealed interface Chart permits LineChart, MapChart {
  /** Tells what a drawn chart shows at a place. */
  @FunctionalInterface
  interface Probe {
    /** The values at a point of the surface, or nothing outside the axes. */
    Optional<String> at(double x, double y);
  }

  /** The charts of a result, curves first. */
  static List<Chart> of(Result result) {
    List<Chart> charts = new ArrayList<>();
    result.plots().forEach(plot -> charts.add(new LineChart(plot)));
    result.maps().forEach(map -> charts.add(new MapChart(map)));
    return charts;
  }

  /** The name in files. */
  String key();

  /** The heading. */
  String title();

  /** The numbers behind the picture. */
  Table data();

  /** Draws the chart with its title and axes. */
  Probe draw(Surface surface, double width, double height);
}
