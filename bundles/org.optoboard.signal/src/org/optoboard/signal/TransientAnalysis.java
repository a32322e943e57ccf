package org.optoboard.signal;

import java.util.List;
import java.util.OptionalDouble;
import org.optoboard.api.Arguments;
import org.optoboard.api.LinkAnalysis;
import org.optoboard.api.Parameter;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.Curve;
import org.optoboard.api.result.Plot;
import org.optoboard.api.result.Result;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.Source;

/** Loss, delay, impulse and step response, rise time, transfer function and bandwidth. */
public final class TransientAnalysis implements LinkAnalysis<DelayAccumulator> {
  private static final Parameter<Integer> BINS =
      Parameter.integer("bins", 60, 4, 4000, "Bins of the impulse response.");
  private static final int CURVE_POINTS = 400;
  private static final Axis DELAY = new Axis("Delay", "ps");

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BINS);
  }

  @Override
  public DelayAccumulator start(
      Source source, Detector detector, Arguments arguments, boolean plots) {
    return new DelayAccumulator(
        (response, progress) -> result(response, arguments.get(BINS), plots));
  }

  private static Result result(Impulses response, int bins, boolean plots) {
    OptionalDouble bandwidth = response.bandwidth();
    double loss = Decibels.loss(response.total());
    double rise = response.quantile(0.8) - response.quantile(0.2);
    Result.Builder result =
        Result.builder()
            .figure("transmission", "Transmission", "", loss == 0 ? 1 : response.total())
            .figure("lossDb", "Loss", "dB", loss)
            .figure("meanDelayPs", "Mean delay", "ps", response.mean())
            .figure("riseTimePs", "Rise time", "ps", rise)
            .figure("bandwidthGHz", "Bandwidth", "GHz", bandwidth);
    if (plots) {
      double first = response.quantile(1e-4);
      double span = Math.max(response.quantile(1 - 1e-4) - first, 1e-6);
      double top = bandwidth.isPresent() ? 4 * bandwidth.getAsDouble() : 2000 / span;
      result
          .plot(step(response, first, span))
          .plot(impulse(response, first, span, bins))
          .plot(transfer(response, top));
    }
    return result.build();
  }

  private static Plot step(Impulses response, double first, double span) {
    double[] delays = new double[CURVE_POINTS + 1];
    double[] powers = new double[CURVE_POINTS + 1];

    for (int i = 0; i <= CURVE_POINTS; i++) {
      delays[i] = first + span * (1.2 * i / CURVE_POINTS - 0.1);
      powers[i] = response.total() * response.stepAt(delays[i]);
    }
    return new Plot(
        "stepResponse",
        "Step response",
        DELAY,
        new Axis("Share of emitted power", ""),
        List.of(new Curve("Step response", delays, powers)));
  }

  /** A staircase, with an empty stretch at either end. */
  private static Plot impulse(Impulses response, double first, double span, int bins) {
    double width = span / bins;
    double[] delays = new double[2 * bins + 4];
    double[] densities = new double[2 * bins + 4];
    for (int edge = 0; edge <= bins; edge++) {
      delays[2 * edge + 1] = first + edge * width;
      delays[2 * edge + 2] = first + edge * width;
    }
    delays[0] = first - 0.1 * span;
    delays[2 * bins + 3] = first + 1.1 * span;
    for (int i = 0; i < response.size(); i++) {
      double place = (response.delay(i) - first) / width;
      if (place > -1e-6 && place < bins + 1e-6) {
        int bin = Math.min(bins - 1, (int) place);
        densities[2 * bin + 2] += response.power(i) / width;
        densities[2 * bin + 3] += response.power(i) / width;
      }
    }
    return new Plot(
        "impulseResponse",
        "Impulse response",
        DELAY,
        new Axis("Share of emitted power", "1/ps"),
        List.of(new Curve("Impulse response", delays, densities)));
  }

  private static Plot transfer(Impulses response, double top) {
    double[] frequencies = new double[CURVE_POINTS + 1];
    double[] levels = new double[CURVE_POINTS + 1];
    for (int i = 1; i <= CURVE_POINTS; i++) {
      frequencies[i] = top * i / CURVE_POINTS;
      levels[i] = 5 * Math.log10(Math.max(1e-12, response.transfer(frequencies[i]).square()));
    }
    return new Plot(
        "transferFunction",
        "Transfer function",
        new Axis("Frequency", "GHz"),
        new Axis("|H(f)/H(0)|, optical", "dB"),
        List.of(new Curve("Transfer function", frequencies, levels)));
  }
}
