package org.optoboard.signal;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Arguments;
import org.optoboard.api.LinkAnalysis;
import org.optoboard.api.Parameter;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.Source;

/** What is left of the launched power after the loss, the dispersion and a reserve. */
public final class LinkBudget implements LinkAnalysis<DelayAccumulator> {
  private static final Parameter<Double> SENSITIVITY =
      Parameter.number(
          "sensitivity",
          "dBm",
          -10,
          -150,
          50,
          "Least mean power that the receiver needs at this bit rate.");
  private static final Parameter<Double> RESERVE =
      Parameter.number("reserve", "dB", 2, 0, 100, "Kept back for ageing and temperature.");

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(EyeAnalysis.POWER, SENSITIVITY, RESERVE, EyeAnalysis.BIT_RATE);
  }

  @Override
  public DelayAccumulator start(
      Source source, Detector detector, Arguments arguments, boolean plots) {
    return new DelayAccumulator((response, progress) -> result(response, arguments));
  }

  /** The worst NRZ pattern leaves an opening of 2p − 1, where p is a single bit's peak. */
  static Result result(Impulses response, Arguments arguments) {
    double launched = arguments.get(EyeAnalysis.POWER);
    double loss = Decibels.loss(response.total());
    double opening = 2 * response.mostWithin(1000 / arguments.get(EyeAnalysis.BIT_RATE)) - 1;
    OptionalDouble penalty =
        opening > 1e-9 ? OptionalDouble.of(Decibels.loss(opening)) : OptionalDouble.empty();
    double spare = launched - loss - arguments.get(RESERVE) - arguments.get(SENSITIVITY);
    OptionalDouble margin = penalty.stream().map(db -> spare - db).findAny();
    List<Table.Column> columns =
        List.of(new Table.Column("item", "Item", ""), new Table.Column("valueDb", "Value", "dB"));
    List<List<@Nullable Object>> rows =
        List.of(
            Table.row("Launched power over sensitivity", launched - arguments.get(SENSITIVITY)),
            Table.row("Loss", 0 - loss),
            Table.row("Dispersion penalty", penalty.stream().map(db -> 0 - db).findAny()),
            Table.row("Reserve", 0 - arguments.get(RESERVE)),
            Table.row("Margin", margin));
    Result.Builder result =
        Result.builder()
            .figure("receivedPowerDbm", "Received power", "dBm", launched - loss)
            .figure("dispersionPenaltyDb", "Dispersion penalty", "dB", penalty)
            .figure("marginDb", "Margin", "dB", margin)
            .table(new Table("budget", "Link budget", columns, rows));
    return (penalty.isEmpty()
            ? result.warning("dispersion closes the eye, so no power is enough")
            : result)
        .build();
  }
}
