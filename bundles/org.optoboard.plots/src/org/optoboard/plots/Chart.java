package org.optoboard.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.geometry.Box;

/** A plot or a map that can draw itself, on a white ground, to the screen or to a file. */
public sealed interface Chart permits LineChart, MapChart {
  /** A chart as it was drawn. */
  interface Probe {
    /** The values at a point of the surface, or nothing outside the axes. */
    Optional<String> at(double x, double y);

    /** The window of a {@link Viewing} that shows just a rectangle of the surface. */
    Box window(Area area);

    /** Where the data lie on the surface. */
    Area area();
  }

  /** The charts of a result, curves first. */
  static List<Chart> of(Result result) {
    List<Chart> charts = new ArrayList<>();
    result.plots().forEach(plot -> charts.add(LineChart.of(plot)));
    result.maps().forEach(map -> charts.add(new MapChart(map, Viewing.PLAIN)));
    return charts;
  }

  /** The charts of the first of several named results, with the like curves of all others added. */
  static List<Chart> overlaid(Map<String, Result> results) {
    List<Chart> charts = of(results.values().iterator().next());
    if (results.size() > 1) {
      charts.replaceAll(
          chart -> chart instanceof LineChart lines ? lines.overlaid(results) : chart);
    }
    return charts;
  }

  /** The name in files. */
  String key();

  /** The heading. */
  String title();

  /** The numbers behind the picture, all of them and as they are. */
  Table data();

  /** How it is looked at. */
  Viewing viewing();

  /** The same data, looked at in another way. */
  Chart viewed(Viewing other);

  /** The spacings that make sense for the horizontal axis. */
  List<Spacing> horizontalSpacings();

  /** The spacings that make sense for the vertical axis, or for the colours of a map. */
  List<Spacing> valueSpacings();

  /** Draws the chart with its title and axes. */
  Probe draw(Surface surface, double width, double height);
}
