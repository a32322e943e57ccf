package org.optoboard.plots;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.result.Curve;
import org.optoboard.api.result.Plot;
import org.optoboard.api.result.Table;

/** Curves on linear axes, with a legend if there are several. */
record LineChart(Plot plot) implements Chart {
  /** Okabe and Ito's colours, which stay apart for colour-blind readers. */
  private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9};

  private static final double STROKE = 1.7;
  private static final double SWATCH = 16;

  @Override
  public String key() {
    return plot.key();
  }

  @Override
  public String title() {
    return plot.title();
  }

  @Override
  public Table data() {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Curve curve : plot.curves()) {
      for (int i = 0; i < curve.size(); i++) {
        rows.add(Table.row(curve.x(i), curve.y(i), curve.label()));
      }
    }
    List<Table.Column> columns =
        List.of(
            new Table.Column("x", plot.x().label(), plot.x().unit()),
            new Table.Column("y", plot.y().label(), plot.y().unit()),
            new Table.Column("curve", "Curve", ""));
    return new Table(key(), title(), columns, rows);
  }

  @Override
  public Probe draw(Surface surface, double width, double height) {
    Frame frame = frame(surface, width, height);
    Frame.drawTitle(surface, title(), width / 2);
    frame.drawGrid(surface);
    frame.drawAxes(surface, plot.x(), plot.y());
    for (int i = 0; i < plot.curves().size(); i++) {
      surface.line(points(plot.curves().get(i), frame), STROKE, COLOURS[i % COLOURS.length]);
    }
    if (hasLegend()) {
      drawLegend(surface, frame.area());
    }
    return (x, y) ->
        frame.area().contains(x, y) ? nearestPoint(frame, x, y) : Optional.<String>empty();
  }

  private boolean hasLegend() {
    return plot.curves().size() > 1;
  }

  private Frame frame(Surface surface, double width, double height) {
    DoubleSummaryStatistics xs = range(Curve::x);
    DoubleSummaryStatistics ys = range(Curve::y);
    double top = Frame.headroom(surface) + (hasLegend() ? surface.lineHeight() : 0);
    double bottom = Math.max(top + 1, height - Frame.footroom(surface));
    Scale y = Frame.vertical(surface, ys.getMin(), ys.getMax(), bottom - top).rounded();
    Scale rough = Frame.horizontal(surface, xs.getMin(), xs.getMax(), width);
    double overhang = Frame.widestTick(surface, rough) / 2 + 2 * Frame.GAP;
    double left = Math.max(overhang, Frame.sideroom(surface, y, plot.y(), bottom - top));
    double right = Math.max(left + 1, width - overhang);
    Scale x = Frame.horizontal(surface, xs.getMin(), xs.getMax(), right - left);
    return new Frame(new Area(left, top, right, bottom), x, y);
  }

  private DoubleSummaryStatistics range(ToDoubleBiFunction<Curve, Integer> coordinate) {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (Curve curve : plot.curves()) {
      for (int i = 0; i < curve.size(); i++) {
        range.accept(coordinate.applyAsDouble(curve, i));
      }
    }
    if (range.getCount() == 0) {
      range.accept(0);
    }
    return range;
  }

  private static double[] points(Curve curve, Frame frame) {
    double[] points = new double[2 * curve.size()];
    for (int i = 0; i < curve.size(); i++) {
      points[2 * i] = frame.pixelX(curve.x(i));
      points[2 * i + 1] = frame.pixelY(curve.y(i));
    }
    if (curve.size() == 1) {
      return new double[] {points[0] - STROKE, points[1], points[0] + STROKE, points[1]};
    }
    return points;
  }

  private void drawLegend(Surface surface, Area area) {
    double x = area.left();
    double y = area.top() - Frame.GAP / 2 - surface.lineHeight() / 2;
    for (int i = 0; i < plot.curves().size(); i++) {
      String label = plot.curves().get(i).label();
      double width = surface.textWidth(label, Surface.Style.LABEL);
      surface.line(new double[] {x, y, x + SWATCH, y}, STROKE, COLOURS[i % COLOURS.length]);
      x += SWATCH + Frame.GAP;
      surface.text(label, x + width / 2, y, Surface.Style.LABEL, Frame.INK);
      x += width + 2 * Frame.GAP;
    }
  }

  private Optional<String> nearestPoint(Frame frame, double x, double y) {
    Curve nearest = null;
    int point = 0;
    double least = Double.POSITIVE_INFINITY;
    for (Curve curve : plot.curves()) {
      for (int i = 0; i < curve.size(); i++) {
        // The horizontal distance counts most, as when reading a value off the axis.
        double distance =
            10 * Math.abs(frame.pixelX(curve.x(i)) - x) + Math.abs(frame.pixelY(curve.y(i)) - y);
        if (distance < least) {
          least = distance;
          nearest = curve;
          point = i;
        }
      }
    }
    if (nearest == null) {
      return Optional.empty();
    }
    return Optional.of(
        (hasLegend() ? nearest.label() + ": " : "")
            + Wording.withUnit(frame.y().reading(nearest.y(point)), plot.y().unit())
            + " at "
            + Wording.withUnit(frame.x().reading(nearest.x(point)), plot.x().unit()));
  }
}
