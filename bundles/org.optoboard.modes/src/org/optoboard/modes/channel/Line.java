package org.optoboard.modes.channel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The mesh points along one axis. Cells shrink as a square towards each interface, where the field
 * of a corner is singular. Each stretch is a smooth map of even steps, so errors can be
 * extrapolated.
 */
final class Line {
  private final List<Double> points = new ArrayList<>();

  Line(double start) {
    points.add(start);
  }

  /** A stretch with an interface at both ends. */
  Line between(double end, int cells) {
    return add(end, cells, share -> (1 - Math.cos(Math.PI * share)) / 2);
  }

  /** A stretch with an interface at its end. */
  Line towards(double end, int cells) {
    return add(end, cells, share -> Math.sin(Math.PI / 2 * share));
  }

  /** A margin away from an interface, whose cells grow geometrically beyond a scale. */
  Line outwards(double length, double scale, int cells) {
    return add(last() + length, cells, growth(length / scale));
  }

  /** A margin towards an interface. */
  Line inwards(double end, double scale, int cells) {
    DoubleUnaryOperator growth = growth((end - last()) / scale);
    return add(end, cells, share -> 1 - growth.applyAsDouble(1 - share));
  }

  double[] points() {
    return points.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static DoubleUnaryOperator growth(double scales) {
    double rate = Math.log(Math.sqrt(scales) + Math.sqrt(scales + 1));
    return share -> Math.pow(Math.sinh(rate * share), 2) / scales;
  }

  private double last() {
    return points.get(points.size() - 1);
  }

  private Line add(double end, int cells, DoubleUnaryOperator map) {
    double start = last();
    for (int i = 1; i <= cells; i++) {
      points.add(i == cells ? end : start + (end - start) * map.applyAsDouble((double) i / cells));
    }
    return this;
  }
}
