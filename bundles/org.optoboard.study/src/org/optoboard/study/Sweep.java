package org.optoboard.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.Curve;
import org.optoboard.api.result.FieldMap;
import org.optoboard.api.result.Plot;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;

/** Steps one variable, for curves, or two, for maps. The first runs fastest. */
record Sweep(Origin origin, List<Range> ranges, List<String> figures) implements Task {
  /** With more links or rows than this, only the largest and the smallest value are shown. */
  private static final int MOST_CURVES = 40;

  private static final int MOST_MAPS = 4;

  /** One line of numbers over the points. */
  private record Series(String name, List<OptionalDouble> values) {}

  @Override
  public String kind() {
    return "sweep";
  }

  @Override
  public String title() {
    return "Sweep of " + names();
  }

  @Override
  public List<Variable> variables() {
    return ranges.stream().map(Range::variable).toList();
  }

  @Override
  public int plannedPoints() {
    return ranges.stream().mapToInt(Range::steps).reduce(1, Math::multiplyExact);
  }

  @Override
  public double[] values(int point) {
    Range first = ranges.get(0);
    double value = first.step(point % first.steps());
    return ranges.size() == 1
        ? new double[] {value}
        : new double[] {value, ranges.get(1).step(point / first.steps())};
  }

  @Override
  public Result conclude(Points points, Nominal nominal) throws InputException {
    List<Reading> readings = readAll(points);
    Result.Builder result = Result.builder();
    List<Table.Column> columns =
        new ArrayList<>(variables().stream().map(Variable::column).toList());
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (int point = 0; point < readings.size(); point++) {
      rows.add(new ArrayList<>(Arrays.stream(values(point)).boxed().toList()));
    }
    for (String figure : nominal.orUsual(figures)) {
      Axis axis = nominal.axis(figure);
      List<Series> all = series(readings, figure);
      for (Series series : all) {
        boolean alone = all.size() == 1;
        String key = alone ? figure : figure + " " + series.name();
        String label = alone ? axis.label() : axis.label() + ", " + series.name();
        columns.add(new Table.Column(key, label, axis.unit()));
        for (int point = 0; point < readings.size(); point++) {
          rows.get(point).add(series.values().get(point));
        }
        if (ranges.size() == 2) {
          addMap(alone ? figure : figure + (all.indexOf(series) + 1), label, axis, series, result);
        }
      }
      if (ranges.size() == 1 && !all.isEmpty()) {
        List<Curve> curves =
            all.stream().map(this::curve).filter(curve -> curve.size() > 0).toList();
        result.plot(new Plot(figure, axis.label(), ranges.get(0).variable().axis(), axis, curves));
      }
    }
    Task.warnOfFailures(readings, result);
    return result.table(new Table("points", "Points", columns, rows)).build();
  }

  private List<Series> series(List<Reading> readings, String figure) {
    List<String> subjects =
        readings.stream().flatMap(r -> r.of(figure).keySet().stream()).distinct().toList();
    if (subjects.size() > (ranges.size() == 1 ? MOST_CURVES : MOST_MAPS)) {
      return List.of(
          new Series(
              "largest", readings.stream().map(r -> r.extreme(figure, Set.of(), true)).toList()),
          new Series(
              "smallest", readings.stream().map(r -> r.extreme(figure, Set.of(), false)).toList()));
    }
    return subjects.stream()
        .map(
            name ->
                new Series(
                    name,
                    readings.stream()
                        .map(
                            r ->
                                Stream.ofNullable(r.of(figure).get(name))
                                    .mapToDouble(v -> v)
                                    .findAny())
                        .toList()))
        .toList();
  }

  private Curve curve(Series series) {
    int[] known =
        IntStream.range(0, plannedPoints())
            .filter(i -> series.values().get(i).isPresent())
            .toArray();
    return new Curve(
        series.name(),
        Arrays.stream(known).mapToDouble(point -> values(point)[0]).toArray(),
        Arrays.stream(known)
            .mapToDouble(point -> series.values().get(point).getAsDouble())
            .toArray());
  }

  private void addMap(String key, String title, Axis axis, Series series, Result.Builder result) {
    double lowest =
        series.values().stream().flatMapToDouble(OptionalDouble::stream).min().orElse(0);
    Range across = ranges.get(0);
    Range up = ranges.get(1);
    double[] values = new double[plannedPoints()];
    for (int point = 0; point < values.length; point++) {
      int bin =
          bin(up, point / across.steps()) * across.steps() + bin(across, point % across.steps());
      values[bin] = series.values().get(point).orElse(lowest);
    }
    result.map(new FieldMap(key, title, side(across), side(up), axis, values));
    if (series.values().contains(OptionalDouble.empty())) {
      result.warning(
          "where \"" + title + "\" has no value, its map shows the lowest; the table has the gaps");
    }
  }

  private static int bin(Range range, int step) {
    return range.from() <= range.to() ? step : range.steps() - 1 - step;
  }

  private static FieldMap.Side side(Range range) {
    Axis axis = range.variable().axis();
    DoubleUnaryOperator scale = range.logarithmic() ? Math::log10 : value -> value;
    double low = scale.applyAsDouble(Math.min(range.from(), range.to()));
    double high = scale.applyAsDouble(Math.max(range.from(), range.to()));
    double half = (high - low) / Math.max(1, range.steps() - 1) / 2;
    return new FieldMap.Side(
        range.logarithmic() ? new Axis("log₁₀ of " + axis.label(), axis.unit()) : axis,
        low - half,
        high + half,
        range.steps());
  }
}
