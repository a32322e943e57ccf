package org.optoboard.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.InputException;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;

/**
 * Looks for the variables that make the worst link's figure best. An even scan of the bounds, with
 * up to a third of the evaluations, finds where to start Brent's method or, for several variables,
 * Powell's BOBYQA.
 */
record Optimisation(
    Origin origin, List<Range> ranges, String figure, boolean maximise, int evaluations)
    implements Task {
  /** The search ends when it has narrowed to this share of the bounds. */
  private static final double RESOLUTION = 1e-4;

  @Override
  public String kind() {
    return "optimum";
  }

  @Override
  public String title() {
    return (maximise ? "Largest " : "Least ") + figure + " over " + names();
  }

  @Override
  public List<Variable> variables() {
    return ranges.stream().map(Range::variable).toList();
  }

  @Override
  public List<String> figures() {
    return List.of(figure);
  }

  @Override
  public int plannedPoints() {
    return Math.max(1, Math.min(evaluations / 3, 16 * ranges.size()));
  }

  @Override
  public int effort() {
    return Math.min(evaluations, 3 * plannedPoints());
  }

  @Override
  public double[] values(int point) {
    return at(shares(point));
  }

  private double[] shares(int point) {
    return new SobolSequenceGenerator(ranges.size()).skipTo(point);
  }

  private double[] at(double[] shares) {
    return IntStream.range(0, shares.length)
        .mapToDouble(i -> ranges.get(i).at(shares[i]))
        .toArray();
  }

  @Override
  public Result conclude(Points points, Nominal nominal) throws InputException {
    Search search = new Search(points, nominal);
    for (int point = 0; point < plannedPoints(); point++) {
      search.cost(shares(point));
    }
    Result.Builder result = Result.builder();
    if (search.best.length > 0 && !search.refine()) {
      result.warning(
          "the search had not converged after " + search.readings.size() + " evaluations");
    }
    search.rethrow();
    Task.warnOfFailures(search.readings, result);
    if (search.best.length == 0) {
      return result.warning("no point has a value of " + figure).build();
    }
    Axis axis = nominal.axis(figure);
    result.figure("optimum", axis.label(), axis.unit(), maximise ? -search.least : search.least);
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (int i = 0; i < ranges.size(); i++) {
      Variable variable = ranges.get(i).variable();
      rows.add(Table.row(variable.property().path(), at(search.best)[i], variable.symbol()));
      if (Math.min(search.best[i], 1 - search.best[i]) < 10 * RESOLUTION) {
        result.warning("the optimum lies on a bound of " + variable.property().path());
      }
    }
    List<Table.Column> columns =
        List.of(
            new Table.Column("property", "Property", ""),
            new Table.Column("value", "Value", ""),
            new Table.Column("unit", "Unit", ""));
    return result
        .figure("evaluations", "Evaluations", "", search.readings.size())
        .table(new Table("best", "Best values", columns, rows))
        .build();
  }

  /** Keeps the best of all points, whatever the optimiser ends on. */
  private final class Search {
    private final Points points;
    private final Nominal nominal;
    private final List<Reading> readings = new ArrayList<>();
    private double[] best = {};
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;
    private @Nullable InputException fault;

    Search(Points points, Nominal nominal) {
      this.points = points;
      this.nominal = nominal;
    }

    /** A point without a value counts as somewhat worse than the worst. */
    double cost(double[] shares) {
      try {
        readings.add(fault == null ? points.read(readings.size(), at(shares)) : Reading.failed(""));
      } catch (InputException e) {
        fault = e;
        return 0;
      }
      OptionalDouble value = nominal.extreme(readings.get(readings.size() - 1), figure, !maximise);
      if (value.isEmpty()) {
        return 2 * most - least + 1;
      }
      double cost = maximise ? -value.getAsDouble() : value.getAsDouble();
      most = Math.max(most, cost);
      if (cost < least) {
        least = cost;
        best = shares.clone();
      }
      return cost;
    }

    /** False if the evaluations run out first. */
    boolean refine() {
      int size = ranges.size();
      MaxEval budget = new MaxEval(Math.max(1, evaluations - readings.size()));
      try {
        if (size == 1) {
          double reach = 1.0 / Integer.highestOneBit(plannedPoints());
          SearchInterval around =
              new SearchInterval(
                  Math.max(0, best[0] - reach), Math.min(1, best[0] + reach), best[0]);
          new BrentOptimizer(1e-10, RESOLUTION)
              .optimize(
                  budget,
                  new UnivariateObjectiveFunction(x -> cost(new double[] {x})),
                  GoalType.MINIMIZE,
                  around);
        } else {
          SimpleBounds bounds =
              new SimpleBounds(
                  new double[size], DoubleStream.generate(() -> 1).limit(size).toArray());
          new BOBYQAOptimizer(2 * size + 1, 0.15, RESOLUTION)
              .optimize(
                  budget,
                  new ObjectiveFunction(this::cost),
                  GoalType.MINIMIZE,
                  new InitialGuess(best),
                  bounds);
        }
        return true;
      } catch (MathIllegalStateException exhausted) {
        return false;
      }
    }

    void rethrow() throws InputException {
      if (fault != null) {
        throw fault;
      }
    }
  }
}
