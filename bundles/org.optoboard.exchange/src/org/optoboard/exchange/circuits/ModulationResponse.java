package org.optoboard.exchange.circuits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Arguments;
import org.optoboard.api.LinkAnalysis;
import org.optoboard.api.Parameter;
import org.optoboard.api.PowerBudget;
import org.optoboard.api.Progress;
import org.optoboard.api.RayBlock;
import org.optoboard.api.result.Result;
import org.optoboard.api.result.Table;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.Source;

/** H(f) = Σ power · exp(−2πi·f·delay) over the detected rays, summed exactly at each frequency. */
public final class ModulationResponse implements LinkAnalysis<ModulationResponse.Sums> {
  static final String ID = "modulation-response";
  static final Parameter<Double> STOP =
      Parameter.number("stop", "GHz", 100, 1e-3, 1e5, "The highest frequency; the lowest is zero.");
  static final Parameter<Integer> POINTS =
      Parameter.integer("points", 1001, 2, 100_001, "The number of frequencies.");

  private static final List<Table.Column> COLUMNS =
      List.of(
          new Table.Column("frequencyGHz", "Frequency", "GHz"),
          new Table.Column("real", "Real part", ""),
          new Table.Column("imag", "Imaginary part", ""));

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(STOP, POINTS);
  }

  @Override
  public Sums start(Source source, Detector detector, Arguments arguments, boolean plots) {
    int points = arguments.get(POINTS);
    return new Sums(points, arguments.get(STOP) / (points - 1));
  }

  /** The sum so far at each frequency. */
  public static final class Sums implements LinkAnalysis.Accumulator<Sums> {
    private static final double CYCLES_PER_GHZ_PS = 1e-3;

    private final double stepGHz;
    private final double[] real;
    private final double[] imag;

    private Sums(int points, double stepGHz) {
      this.stepGHz = stepGHz;
      real = new double[points];
      imag = new double[points];
    }

    /** From one frequency to the next, a ray's phasor turns by the same angle. */
    @Override
    public void add(RayBlock rays) {
      for (int ray = 0; ray < rays.count; ray++) {
        double turn = -2 * Math.PI * CYCLES_PER_GHZ_PS * stepGHz * rays.delay[ray];
        double cos = Math.cos(turn);
        double sin = Math.sin(turn);
        double re = rays.power[ray];
        double im = 0;
        for (int i = 0; i < real.length; i++) {
          real[i] += re;
          imag[i] += im;
          double next = re * cos - im * sin;
          im = re * sin + im * cos;
          re = next;
        }
      }
    }

    @Override
    public void merge(Sums other) {
      Arrays.setAll(real, i -> real[i] + other.real[i]);
      Arrays.setAll(imag, i -> imag[i] + other.imag[i]);
    }

    @Override
    public Result result(PowerBudget budget, Progress progress) {
      List<List<@Nullable Object>> rows = new ArrayList<>();
      for (int i = 0; i < real.length; i++) {
        rows.add(Table.row(i * stepGHz, real[i], imag[i]));
      }
      return Result.builder()
          .table(new Table("modulationResponse", "Modulation response", COLUMNS, rows))
          .build();
    }
  }
}
