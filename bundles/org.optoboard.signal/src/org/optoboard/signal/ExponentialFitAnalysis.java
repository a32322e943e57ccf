package org.optoboard.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Arguments;
import org.optoboard.api.LinkAnalysis;
import org.optoboard.api.Parameter;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.Curve;
import org.optoboard.api.result.Plot;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.Source;

/** Fits the step response with exponentials, for recursive convolution and for circuit models. */
public final class ExponentialFitAnalysis implements LinkAnalysis<DelayAccumulator> {
  private static final Parameter<String> METHOD =
      Parameter.choice(
          "method",
          List.of("piecewise", "prony"),
          "Delayed real exponentials, or damped oscillations with one delay.");
  private static final Parameter<Integer> TERMS =
      Parameter.integer("terms", 24, 1, 200, "Most poles; Prony's method takes 40 at most.");
  private static final int POINTS = 600;
  private static final List<Table.Column> COLUMNS =
      List.of(
          new Table.Column("delayPs", "Delay", "ps"),
          new Table.Column("amplitudeReal", "Amplitude, real", ""),
          new Table.Column("amplitudeImag", "Amplitude, imaginary", ""),
          new Table.Column("poleRealPerPs", "Pole, real", "1/ps"),
          new Table.Column("poleImagPerPs", "Pole, imaginary", "1/ps"));

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(METHOD, TERMS);
  }

  @Override
  public DelayAccumulator start(
      Source source, Detector detector, Arguments arguments, boolean plots) {
    int count = arguments.get(TERMS);
    boolean prony = arguments.get(METHOD).equals("prony");
    return new DelayAccumulator(
        (response, progress) ->
            result(
                response,
                prony ? PronyFit.of(response, count) : PiecewiseFit.of(response, count),
                plots));
  }

  private static Result result(Impulses response, List<Exponential> terms, boolean plots) {
    double first = response.quantile(1e-4);
    double span = Math.max(response.quantile(1 - 1e-4) - first, 1e-5);
    double[] times = new double[POINTS];
    Arrays.setAll(times, i -> first + span * (1.5 * (i + 0.5) / POINTS - 0.1));
    double[] traced = Arrays.stream(times).map(response::stepAt).toArray();
    double[] fitted = Arrays.stream(times).map(time -> Exponential.step(terms, time)).toArray();
    double[] errors =
        IntStream.range(0, POINTS)
            .mapToDouble(i -> 100 * Math.abs(fitted[i] - traced[i]))
            .toArray();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Exponential term : terms) {
      rows.add(
          Table.row(
              term.delay(),
              term.amplitude().getReal(),
              term.amplitude().getImaginary(),
              term.pole().getReal(),
              term.pole().getImaginary()));
    }
    double rms = Math.sqrt(Arrays.stream(errors).map(e -> e * e).sum() / POINTS);
    Result.Builder result =
        Result.builder()
            .figure(
                "fitMaxErrorPercent",
                "Largest fit error",
                "%",
                Arrays.stream(errors).max().orElseThrow())
            .figure("fitRmsErrorPercent", "Rms fit error", "%", rms)
            .table(
                new Table(
                    "exponentials",
                    "Terms: Re[amplitude·(1 − exp(pole·(t − delay)))]",
                    COLUMNS,
                    rows));
    if (plots) {
      result.plot(
          new Plot(
              "exponentialFit",
              "Exponential fit",
              new Axis("Delay", "ps"),
              new Axis("Share of the end value", ""),
              List.of(new Curve("Traced", times, traced), new Curve("Fitted", times, fitted))));
    }
    return result.build();
  }
}
