package org.optoboard.plots;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.result.Curve;
import org.optoboard.api.result.Plot;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.geometry.Box;

/** Curves that share their axes. */
record LineChart(Plot plot, Viewing viewing) implements Chart {
  /** Positive values that are spread over so many decades read better on a log axis. */
  private static final double DECADES_FOR_LOG = 3;

  /** A chart whose axes are linear unless half of the points would crowd at one end. */
  static LineChart of(Plot plot) {
    return new LineChart(
        plot, new Viewing(suitable(plot, Curve::x), suitable(plot, Curve::y), null));
  }

  private static Spacing suitable(Plot plot, ToDoubleBiFunction<Curve, Integer> coordinate) {
    double[] sorted = values(plot, coordinate).sorted().toArray();
    boolean crowded =
        sorted.length > 2
            && sorted[0] > 0
            && sorted[sorted.length / 2] < sorted[sorted.length - 1] / 30
            && Math.log10(sorted[sorted.length - 1] / sorted[0]) >= DECADES_FOR_LOG
            && Math.log10(sorted[sorted.length - 1] / sorted[0]) < 30;
    return crowded ? Spacing.LOGARITHMIC : Spacing.LINEAR;
  }

  private static DoubleStream values(Plot plot, ToDoubleBiFunction<Curve, Integer> coordinate) {
    return plot.curves().stream()
        .flatMapToDouble(
            curve ->
                IntStream.range(0, curve.size())
                    .mapToDouble(i -> coordinate.applyAsDouble(curve, i)));
  }

  /** The curves of all plots with this key and these units, each named after its result. */
  LineChart overlaid(Map<String, Result> results) {
    List<Curve> curves = new ArrayList<>();
    results.forEach(
        (name, result) ->
            result.plots().stream()
                .filter(
                    p -> p.key().equals(key()) && p.x().equals(plot.x()) && p.y().equals(plot.y()))
                .forEach(
                    p ->
                        p.curves()
                            .forEach(c -> curves.add(renamed(c, name, p.curves().size() > 1)))));
    return of(new Plot(key(), title(), plot.x(), plot.y(), curves));
  }

  private static Curve renamed(Curve curve, String name, boolean keepLabel) {
    return new Curve(
        keepLabel ? curve.label() + ", " + name : name,
        IntStream.range(0, curve.size()).mapToDouble(curve::x).toArray(),
        IntStream.range(0, curve.size()).mapToDouble(curve::y).toArray());
  }

  @Override
  public String key() {
    return plot.key();
  }

  @Override
  public String title() {
    return plot.title();
  }

  @Override
  public Chart viewed(Viewing other) {
    return new LineChart(plot, other);
  }

  @Override
  public List<Spacing> horizontalSpacings() {
    boolean positive = values(plot, Curve::x).anyMatch(x -> x > 0);
    return positive ? List.of(Spacing.LINEAR, Spacing.LOGARITHMIC) : List.of(Spacing.LINEAR);
  }

  @Override
  public List<Spacing> valueSpacings() {
    boolean positive = values(plot, Curve::y).anyMatch(y -> y > 0);
    return positive && !plot.y().unit().startsWith("dB")
        ? List.of(Spacing.values())
        : List.of(Spacing.LINEAR);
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
    Legend legend = new Legend(surface, plot.curves(), width, height);
    Frame frame = frame(surface, width, Frame.headroom(surface) + legend.height(), height);
    Frame.drawTitle(surface, title(), width / 2);
    legend.draw(Frame.headroom(surface) - Frame.GAP);
    frame.drawGrid(surface);
    frame.drawAxes(surface, plot.x(), viewing.y().label(plot.y()));
    for (int number = 0; number < plot.curves().size(); number++) {
      Curve curve = plot.curves().get(number);
      Pen pen = new Pen(surface, frame.area(), number);
      for (int i = 0; i < curve.size(); i++) {
        pen.to(frame.pixelX(x(curve, i)), frame.pixelY(y(curve, i)));
      }
      pen.lift();
      if (curve.size() == 1 && Double.isFinite(x(curve, 0) + y(curve, 0))) {
        pen.dash(frame.pixelX(x(curve, 0)), frame.pixelY(y(curve, 0)), 4);
      }
    }
    return new Drawn(frame, (x, y) -> nearestPoint(frame, x, y));
  }

  private double x(Curve curve, int point) {
    return viewing.x().position(curve.x(point));
  }

  private double y(Curve curve, int point) {
    return viewing.y().position(curve.y(point));
  }

  private Frame frame(Surface surface, double width, double top, double height) {
    Box box = viewing.window() == null ? bounds() : viewing.window();
    double bottom = Math.max(top + 1, height - Frame.footroom(surface));
    Scale y = Frame.vertical(surface, box.minY(), box.maxY(), bottom - top).spaced(viewing.y());
    y = viewing.window() == null ? y.rounded() : y;
    Scale rough = Frame.horizontal(surface, box.minX(), box.maxX(), width, viewing.x());
    double overhang = Frame.widestTick(surface, rough) / 2 + 2 * Frame.GAP;
    double left =
        Math.max(overhang, Frame.sideroom(surface, y, viewing.y().label(plot.y()), bottom - top));
    double right = Math.max(left + 1, width - overhang);
    Scale x = Frame.horizontal(surface, box.minX(), box.maxX(), right - left, viewing.x());
    return new Frame(new Area(left, top, right, bottom), x, y);
  }

  private Box bounds() {
    DoubleSummaryStatistics xs = values(plot, this::x).filter(Double::isFinite).summaryStatistics();
    DoubleSummaryStatistics ys = values(plot, this::y).filter(Double::isFinite).summaryStatistics();
    return xs.getCount() == 0 || ys.getCount() == 0
        ? new Box(0, 0, 0, 0)
        : new Box(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
  }

  private Optional<String> nearestPoint(Frame frame, double x, double y) {
    Curve nearest = null;
    int point = 0;
    double least = Double.POSITIVE_INFINITY;
    for (Curve curve : plot.curves()) {
      for (int i = 0; i < curve.size(); i++) {
        // The horizontal distance counts most, as when reading a value off the axis.
        double distance =
            10 * Math.abs(frame.pixelX(x(curve, i)) - x) + Math.abs(frame.pixelY(y(curve, i)) - y);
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
        (plot.curves().size() > 1 ? nearest.label() + ": " : "")
            + Wording.withUnit(
                frame.y().reading(y(nearest, point)), viewing.y().label(plot.y()).unit())
            + " at "
            + Wording.withUnit(frame.x().reading(x(nearest, point)), plot.x().unit()));
  }
}
