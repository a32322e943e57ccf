package org.optoboard.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.optoboard.api.Arguments;
import org.optoboard.api.InputException;
import org.optoboard.api.LinkAnalysis;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.api.result.Result;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.Source;

/** Sends a bit pattern through laser, link and receiver, and measures the eye. */
public final class EyeAnalysis implements LinkAnalysis<DelayAccumulator> {
  static final Parameter<Double> BIT_RATE =
      Parameter.number(
          "bitRate", "Gb/s", 25, 0.001, 1e5, "Bits per second; PAM4 has two in each symbol.");
  static final Parameter<Double> POWER =
      Parameter.number("launchPower", "dBm", 0, -100, 50, "Mean power of the source.");
  private static final Parameter<String> CODE =
      Parameter.choice("code", List.of("NRZ", "PAM4"), "Two levels, or four in Gray code.");
  private static final Parameter<String> PATTERN =
      Parameter.choice("pattern", Prbs.NAMES, "The pseudo-random bit sequence.");
  private static final Parameter<Integer> SYMBOLS =
      Parameter.integer(
          "symbols",
          0,
          0,
          100_000_000,
          "Symbols to send, at least 127; 0 for one period, up to 32767.");
  private static final Parameter<Double> RISE =
      Parameter.number(
          "riseTime", "ps", 10, 0, 1e6, "Of the first-order laser, from 20 % to 80 %.");
  private static final Parameter<Double> EXTINCTION =
      Parameter.number(
          "extinctionRatio", "dB", 5, 0.01, 100, "Highest over lowest power of the source.");
  private static final Parameter<Double> BANDWIDTH =
      Parameter.number(
          "receiverBandwidth",
          "GHz",
          0,
          0,
          1e6,
          "Of the receiver's filter; 0 for 0.75 times the symbol rate.");
  private static final Parameter<String> FILTER =
      Parameter.choice(
          "receiverFilter",
          List.of("bessel", "none"),
          "Fourth-order Bessel-Thomson, or a filter for the noise only.");
  private static final Parameter<Double> NOISE =
      Parameter.number(
          "noise",
          "pA/√Hz",
          20,
          0,
          1e9,
          "Noise current at the receiver's input; shot noise is added.");
  private static final Parameter<Double> RESPONSIVITY =
      Parameter.number("responsivity", "A/W", 0.6, 1e-6, 1e3, "Of the photodiode.");
  private static final Parameter<Integer> SAMPLES =
      Parameter.integer("samples", 64, 8, 4096, "Samples in each symbol.");

  private static final int MOST_TERMS = 512;
  private static final double LONGEST_MEMORY = 1 << 22;

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        BIT_RATE,
        CODE,
        PATTERN,
        SYMBOLS,
        POWER,
        EXTINCTION,
        RISE,
        BANDWIDTH,
        FILTER,
        NOISE,
        RESPONSIVITY,
        SAMPLES);
  }

  @Override
  public DelayAccumulator start(
      Source source, Detector detector, Arguments arguments, boolean plots) {
    return new DelayAccumulator(
        (response, progress) -> result(response, arguments, plots, progress));
  }

  static Result result(Impulses response, Arguments arguments, boolean plots, Progress progress)
      throws InputException {
    int levels = arguments.get(CODE).equals("NRZ") ? 2 : 4;
    int bits = levels / 2;
    double period = 1000 * bits / arguments.get(BIT_RATE);
    double bandwidth = arguments.get(BANDWIDTH) > 0 ? arguments.get(BANDWIDTH) : 750 / period;
    Transmission transmission = transmission(response, arguments, levels, period, bandwidth);
    Eye eye = new Eye(levels, transmission.samples());
    transmission.play(eye, progress);
    int decision = eye.bestSample();

    double ratio = Math.pow(10, arguments.get(EXTINCTION) / 10);
    double low = 2 * Math.pow(10, arguments.get(POWER) / 10) * response.total() / (1 + ratio);
    double swing = low * (ratio - 1);
    double amperes = 1e-3 * arguments.get(RESPONSIVITY);
    Receiver receiver =
        new Receiver(low * amperes, swing * amperes, 1e-12 * arguments.get(NOISE), 1e9 * bandwidth);
    Jitter jitter = new Jitter(decision, transmission.samples());
    EyePicture picture = plots ? new EyePicture(transmission.samples(), decision) : null;
    double[] errors = {0};
    transmission.play(
        (symbol, window) -> {
          jitter.see(symbol, window);
          if (picture != null) {
            picture.see(symbol, window);
          }
          if (symbol > 0) {
            errors[0] +=
                receiver.crossing(window[decision], eye.threshold(symbol - 1, decision), -1);
          }
          if (symbol < levels - 1) {
            errors[0] += receiver.crossing(window[decision], eye.threshold(symbol, decision), 1);
          }
        },
        progress);

    double opening = eye.opening(decision) > 1e-6 ? eye.opening(decision) : 0;
    double step = period / transmission.samples();
    Result.Builder result =
        Result.builder()
            .figure("eyeOpening", "Eye opening", "", opening)
            .figure("eyeHeightMw", "Eye height", "mW", opening * swing / (levels - 1))
            .figure("eyeWidthPs", "Eye width", "ps", opening > 0 ? step * eye.width(decision) : 0)
            .figure("jitterPs", "Jitter, peak to peak", "ps", jitter.peakToPeak(step))
            .figure("jitterRmsPs", "Jitter, rms", "ps", jitter.rms(step))
            .figure(
                "eyePenaltyDb",
                "Eye penalty",
                "dB",
                opening > 0 ? OptionalDouble.of(Decibels.loss(opening)) : OptionalDouble.empty())
            .figure(
                "bitErrorRate",
                "Bit error rate",
                "",
                Math.min(0.5, errors[0] / transmission.symbols() / bits));
    if (opening == 0) {
      result.warning("the eye is closed");
    }
    return (picture == null ? result : result.map(picture.map(period, low, swing))).build();
  }

  private static Transmission transmission(
      Impulses response, Arguments arguments, int levels, double period, double bandwidth)
      throws InputException {
    List<List<Exponential>> stages = new ArrayList<>();
    stages.add(Channel.laser(arguments.get(RISE)));
    int samples = arguments.get(SAMPLES);
    double edge = Math.max(period / samples, arguments.get(RISE));
    if (arguments.get(FILTER).equals("bessel")) {
      stages.add(Channel.receiver(bandwidth));
      edge = Math.max(edge, 200 / bandwidth);
    }
    // The sharper the edges, the more of the response's detail shows.
    int terms = (int) Math.min(MOST_TERMS, 8 + 24 * response.spread() / edge);
    stages.add(PiecewiseFit.of(response, terms));
    Channel channel = new Channel(stages, period / samples);
    if (channel.memory() > LONGEST_MEMORY) {
      throw new InputException(
          "analysis eye: the response lasts more than "
              + (int) LONGEST_MEMORY / samples
              + " symbols; lower the bitRate or the samples");
    }
    String pattern = arguments.get(PATTERN);
    int asked = arguments.get(SYMBOLS);
    int symbols =
        asked == 0 ? (int) Math.min(32_767, new Prbs(pattern).period()) : Math.max(127, asked);
    return new Transmission(channel, pattern, levels, samples, symbols);
  }
}
