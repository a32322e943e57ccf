package org.optoboard.layout.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.optoboard.api.LayoutRule;
import org.optoboard.api.Progress;
import org.optoboard.geometry.GuideBuilder;
import org.optoboard.geometry.Launch;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.LayoutBuilder;
import org.optoboard.geometry.Limits;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Pose;

/** Builds small layouts, and collects what rules find in them. */
final class Boards {
  static final double WIDTH = 0.05;
  static final double QUARTER = Math.PI / 2;
  static final Layer TOP = Layer.of("top", Medium.of(1.56), Medium.of(1.54), 0.05);
  static final Layer BOTTOM = Layer.of("bottom", Medium.of(1.56), Medium.of(1.54), 0.05);
  static final Launch LAUNCH = new Launch.Grid(Launch.GridPattern.RECT, 0.1, 0, 4, 4);

  /** 8 mm radius, 50 µm spacing, 20° crossings, 1 mm to the edge, 5 µm steps, 10 µm, 3 dB. */
  static final Limits LIMITS =
      new Limits(
          OptionalDouble.of(8),
          OptionalDouble.of(0.05),
          OptionalDouble.of(Math.toRadians(20)),
          OptionalDouble.of(1),
          OptionalDouble.of(0.005),
          OptionalDouble.of(0.01),
          OptionalDouble.of(3));

  record Found(Point place, String message) {}

  final LayoutBuilder builder = new LayoutBuilder(850e-6).limits(LIMITS);
  private int count;

  /** Adds a guide named w1, w2 and so on. */
  Boards guide(double x, double y, double degrees, Consumer<GuideBuilder> parts) {
    return guide(new Pose(x, y, Math.toRadians(degrees)), parts);
  }

  Boards guide(Pose start, Consumer<GuideBuilder> parts) {
    count++;
    builder.guide("w" + count, TOP, start, WIDTH, parts);
    return this;
  }

  List<Found> check(LayoutRule rule) {
    List<Found> found = new ArrayList<>();
    rule.check(
        builder.build(),
        (site, place, message) -> found.add(new Found(place, message)),
        Progress.NONE);
    return found;
  }

  List<String> messages(LayoutRule rule) {
    return check(rule).stream().map(Found::message).toList();
  }
}
