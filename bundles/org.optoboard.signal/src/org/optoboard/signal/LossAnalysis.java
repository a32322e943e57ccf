package org.optoboard.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Arguments;
import org.optoboard.api.LinkAnalysis;
import org.optoboard.api.PowerBudget;
import org.optoboard.api.Progress;
import org.optoboard.api.RayBlock;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.Curve;
import org.optoboard.api.result.Plot;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.Source;

/** Where the emitted power went, and how much is left along the route. */
public final class LossAnalysis implements LinkAnalysis<LossAnalysis.Report> {
  /** A smaller share is the rounding error of a difference of sums. */
  private static final double NOISE = 1e-13;

  @Override
  public Report start(Source source, Detector detector, Arguments arguments, boolean plots) {
    return new Report(plots);
  }

  /** It needs no rays: the power budget says all. */
  public record Report(boolean plots) implements LinkAnalysis.Accumulator<Report> {
    @Override
    public void add(RayBlock rays) {}

    @Override
    public void merge(Report other) {}

    @Override
    public Result result(PowerBudget budget, Progress progress) {
      List<List<@Nullable Object>> rows = new ArrayList<>();
      rows.add(Table.row("detected", budget.transmission()));
      budget
          .losses()
          .forEach(
              (cause, share) ->
                  rows.add(
                      Table.row(
                          cause.name().toLowerCase(Locale.ROOT), share < NOISE ? 0.0 : share)));
      List<Table.Column> columns =
          List.of(
              new Table.Column("cause", "Where the power goes", ""),
              new Table.Column("share", "Share of emitted power", ""));
      Result.Builder result =
          Result.builder()
              .figure("lengthMm", "Length", "mm", budget.length())
              .table(new Table("lossBreakdown", "Loss breakdown", columns, rows));
      return (plots ? result.plot(alongRoute(budget.route())) : result).build();
    }

    private static Plot alongRoute(List<PowerBudget.Step> route) {
      List<PowerBudget.Step> lit = route.stream().filter(step -> step.power() > 0).toList();
      double[] distances = lit.stream().mapToDouble(PowerBudget.Step::distance).toArray();
      double[] levels = lit.stream().mapToDouble(step -> 0 - Decibels.loss(step.power())).toArray();
      return new Plot(
          "powerAlongRoute",
          "Power along the route",
          new Axis("Distance from the source", "mm"),
          new Axis("Power relative to the source", "dB"),
          List.of(new Curve("Power", distances, levels)));
    }
  }
}
