package org.optoboard.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.Curve;
import org.optoboard.api.result.Plot;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;

/** Draws boards within their tolerances. Each sample depends on the seed and its number alone. */
record MonteCarlo(
    Origin origin, List<Tolerance> tolerances, int samples, long seed, List<String> figures)
    implements Task {
  /** The figures on which a study may set limits. */
  static final Set<String> YIELDS = Set.of("yieldPercent", "yieldLowPercent", "yieldHighPercent");

  private static final double TAIL = 0.025;

  /**
   * The spread is the standard deviation of a normal distribution, or half a uniform one's range.
   */
  record Tolerance(Variable variable, double centre, double spread, boolean normal) {}

  @Override
  public String kind() {
    return "monteCarlo";
  }

  @Override
  public String title() {
    return "Tolerances of " + names();
  }

  @Override
  public List<Variable> variables() {
    return tolerances.stream().map(Tolerance::variable).toList();
  }

  @Override
  public int plannedPoints() {
    return samples;
  }

  @Override
  public double[] values(int point) {
    RandomGenerator random = new MersenneTwister(new int[] {(int) seed, (int) (seed >> 32), point});
    return tolerances.stream()
        .mapToDouble(
            t ->
                t.centre
                    + t.spread * (t.normal ? random.nextGaussian() : 2 * random.nextDouble() - 1))
        .toArray();
  }

  @Override
  public Result conclude(Points points, Nominal nominal) throws InputException {
    List<Reading> readings = readAll(points);
    Result.Builder result = Result.builder();
    if (nominal.limits().isEmpty()) {
      result.warning("the study has no limit, so there is no yield");
    } else {
      addYield((int) readings.stream().filter(nominal::passes).count(), result);
    }
    List<double[]> drawn = IntStream.range(0, samples).mapToObj(this::values).toList();
    List<List<@Nullable Object>> statistics = new ArrayList<>();
    List<List<@Nullable Object>> sensitivities = new ArrayList<>();
    for (String figure : nominal.orUsual(figures)) {
      List<OptionalDouble> worst =
          readings.stream().map(reading -> nominal.worst(reading, figure)).toList();
      double[] values = worst.stream().flatMapToDouble(OptionalDouble::stream).toArray();
      if (values.length > 0) {
        Axis axis = nominal.axis(figure);
        DescriptiveStatistics spread = new DescriptiveStatistics(values);
        statistics.add(
            Table.row(
                axis.label(),
                axis.unit(),
                spread.getMean(),
                spread.getStandardDeviation(),
                spread.getMin(),
                spread.getMax()));
        result.plot(histogram(figure, axis, values, spread.getMin(), spread.getMax()));
        List<double[]> causes =
            IntStream.range(0, samples)
                .filter(i -> worst.get(i).isPresent())
                .mapToObj(drawn::get)
                .toList();
        sensitivities.addAll(sensitivities(axis, causes, values));
      }
    }
    Task.warnOfFailures(readings, result);
    return result
        .figure("samples", "Samples", "", samples)
        .table(
            new Table(
                "statistics",
                "The worst link of each sample",
                columns("figure", "unit", "mean", "deviation", "least", "largest"),
                statistics))
        .table(
            new Table(
                "sensitivities",
                "Sensitivities, strongest first",
                sensitivityColumns(),
                sensitivities))
        .build();
  }

  /** The interval is Clopper and Pearson's, which holds at a yield of 100 % too. */
  private void addYield(int passed, Result.Builder result) {
    double low =
        passed == 0
            ? 0
            : new BetaDistribution(passed, samples - passed + 1).inverseCumulativeProbability(TAIL);
    double high =
        passed == samples
            ? 1
            : new BetaDistribution(passed + 1, samples - passed)
                .inverseCumulativeProbability(1 - TAIL);
    result
        .figure("yieldPercent", "Yield", "%", 100.0 * passed / samples)
        .figure("yieldLowPercent", "95 % interval of the yield, from", "%", 100 * low)
        .figure("yieldHighPercent", "95 % interval of the yield, to", "%", 100 * high);
  }

  private static Plot histogram(
      String figure, Axis axis, double[] values, double least, double most) {
    int bins = (int) Math.min(60, Math.ceil(Math.sqrt(values.length)));
    double width = Math.max(most - least, 1e-9 * Math.max(Math.abs(most), 1e-290)) / bins;
    double[] edges = new double[2 * bins + 2];
    Arrays.setAll(edges, i -> least + Math.floor(i / 2.0) * width);
    double[] counts = new double[edges.length];
    for (double value : values) {
      int bin = Math.min(bins - 1, (int) ((value - least) / width));
      counts[2 * bin + 1]++;
      counts[2 * bin + 2]++;
    }
    return new Plot(
        figure + "Histogram",
        "Histogram: " + axis.label(),
        axis,
        new Axis("Samples", ""),
        List.of(new Curve("Samples", edges, counts)));
  }

  /** A parabola in each variable alone, since an offset costs power in both directions. */
  private List<List<@Nullable Object>> sensitivities(
      Axis axis, List<double[]> causes, double[] values) {
    record Effect(Variable variable, double share, double slope) {}
    List<Effect> effects = new ArrayList<>();
    for (int k = 0; k < tolerances.size() && values.length > 3; k++) {
      Tolerance tolerance = tolerances.get(k);
      double[][] powers = new double[values.length][];
      for (int i = 0; i < values.length; i++) {
        double x = (causes.get(i)[k] - tolerance.centre) / tolerance.spread;
        powers[i] = new double[] {x, x * x};
      }
      OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression(1e-12);
      fit.newSampleData(values, powers);
      double share =
          fit.calculateTotalSumOfSquares() > 0 ? Math.max(0, fit.calculateRSquared()) : 0;
      effects.add(
          new Effect(
              tolerance.variable, share, fit.estimateRegressionParameters()[1] / tolerance.spread));
    }
    effects.sort(Comparator.comparingDouble(effect -> -effect.share));
    return effects.stream()
        .map(
            e ->
                Table.row(
                    axis.label(),
                    e.variable.property().path(),
                    100 * e.share,
                    e.slope,
                    slopeUnit(axis, e.variable)))
        .toList();
  }

  private static String slopeUnit(Axis axis, Variable variable) {
    return variable.symbol().isEmpty()
        ? axis.unit()
        : (axis.unit().isEmpty() ? "1" : axis.unit()) + "/" + variable.symbol();
  }

  private static List<Table.Column> sensitivityColumns() {
    List<Table.Column> columns = new ArrayList<>(columns("figure", "property", "slope", "unit"));
    columns.add(2, new Table.Column("variancePercent", "Share of the variance", "%"));
    return columns;
  }

  private static List<Table.Column> columns(String... keys) {
    return Arrays.stream(keys)
        .map(
            key ->
                new Table.Column(key, Character.toUpperCase(key.charAt(0)) + key.substring(1), ""))
        .toList();
  }
}
