package com.example.optics;

import java.util.OptionalDouble;
import org.optoboard.api.Arguments;
import org.optoboard.api.LinkAnalysis;
import org.optoboard.api.PowerBudget;
import org.optoboard.api.Progress;
import org.optoboard.api.RayBlock;
import org.optoboard.api.result.Result;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.Source;

/** The rms width σ of a link's impulse response. Up to a bit rate of 1/(4σ) it costs about 2 dB. */
public final class PulseSpread implements LinkAnalysis<PulseSpread.Moments> {
  @Override
  public Moments start(Source source, Detector detector, Arguments arguments, boolean plots) {
    return new Moments();
  }

  /** The power, the mean delay and the summed squared deviation of the rays so far. */
  public static final class Moments implements LinkAnalysis.Accumulator<Moments> {
    private double power;
    private double mean;
    private double squares;

    @Override
    public void add(RayBlock rays) {
      for (int i = 0; i < rays.count; i++) {
        include(rays.power[i], rays.delay[i], 0);
      }
    }

    @Override
    public void merge(Moments other) {
      include(other.power, other.mean, other.squares);
    }

    private void include(double otherPower, double otherMean, double otherSquares) {
      if (otherPower > 0) {
        double shift = otherMean - mean;
        double total = power + otherPower;
        squares += otherSquares + shift * shift * power * otherPower / total;
        mean += shift * otherPower / total;
        power = total;
      }
    }

    @Override
    public Result result(PowerBudget budget, Progress progress) {
      double sigma = Math.sqrt(squares / power);
      OptionalDouble rate =
          sigma > 0 ? OptionalDouble.of(1000 / (4 * sigma)) : OptionalDouble.empty();
      return Result.builder()
          .figure("pulseSpreadPs", "Pulse spread", "ps", sigma)
          .figure("bitRateLimitGbps", "Bit rate limit", "Gb/s", rate)
          .build();
    }
  }
}
