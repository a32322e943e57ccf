package org.optoboard.signal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Arguments;
import org.optoboard.api.LinkAnalysis;
import org.optoboard.api.Parameter;
import org.optoboard.api.PowerBudget;
import org.optoboard.api.Progress;
import org.optoboard.api.RayBlock;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.Curve;
import org.optoboard.api.result.Plot;
import org.optoboard.api.result.Result;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.Source;

/** The directions in which the light arrives, in the medium where the detector sits. */
public final class FarFieldAnalysis implements LinkAnalysis<FarFieldAnalysis.Field> {
  private static final Parameter<Integer> BINS =
      Parameter.integer("bins", 40, 4, 512, "Bins of the curve, and along each side of the map.");

  /** Up to this squared sine, the series for the squared angle is within 1e-7 of it. */
  private static final double SMALL = 0.1;

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BINS);
  }

  @Override
  public Field start(Source source, Detector detector, Arguments arguments, boolean plots) {
    if (!plots) {
      return new Field(null, new double[0]);
    }
    int bins = arguments.get(BINS);
    double guided = Math.toDegrees(Math.asin(detector.site().layer().acceptance()));
    double extent = Math.ceil(1.05 * guided);
    return new Field(
        new GrowingGrid(bins, bins, extent, extent),
        new double[(int) Math.ceil(90 * bins / extent)]);
  }

  static double degreesToAxis(RayBlock rays, int i) {
    return Math.toDegrees(Math.sqrt(angleSquare(sineSquare(rays, i))));
  }

  private static double sineSquare(RayBlock rays, int i) {
    return rays.towardsLeft[i] * rays.towardsLeft[i] + rays.towardsUp[i] * rays.towardsUp[i];
  }

  /** The square of the angle whose sine has this square. */
  static double angleSquare(double sineSquare) {
    if (sineSquare > SMALL) {
      return Math.pow(Math.asin(Math.sqrt(Math.min(1, sineSquare))), 2);
    }
    double s = sineSquare;
    return s
        * (1
            + s
                * (1.0 / 3
                    + s * (8.0 / 45 + s * (4.0 / 35 + s * (128.0 / 1575 + s * (128.0 / 2079))))));
  }

  /** The mean square angle, and the curve and the map if they are wanted. */
  public static final class Field implements LinkAnalysis.Accumulator<Field> {
    private final @Nullable GrowingGrid grid;

    /** Power by the angle to the axis, in equal bins up to a right angle. */
    private final double[] rings;

    private double squareMoment;

    private Field(@Nullable GrowingGrid grid, double[] rings) {
      this.grid = grid;
      this.rings = rings;
    }

    @Override
    public void add(RayBlock rays) {
      double sum = 0;
      for (int i = 0; i < rays.count; i++) {
        sum += rays.power[i] * angleSquare(sineSquare(rays, i));
      }
      squareMoment += sum;
      for (int i = 0; grid != null && i < rays.count; i++) {
        grid.add(degrees(rays.towardsLeft[i]), degrees(rays.towardsUp[i]), rays.power[i]);
        double angle = degreesToAxis(rays, i);
        rings[Math.min(rings.length - 1, (int) (angle / 90 * rings.length))] += rays.power[i];
      }
    }

    @Override
    public void merge(Field other) {
      squareMoment += other.squareMoment;
      if (grid != null && other.grid != null) {
        grid.merge(other.grid);
        Arrays.setAll(rings, i -> rings[i] + other.rings[i]);
      }
    }

    @Override
    public Result result(PowerBudget budget, Progress progress) {
      double rms = Math.toDegrees(Math.sqrt(squareMoment / budget.transmission()));
      Result.Builder result = Result.builder().figure("farFieldRmsDeg", "Far field rms", "°", rms);
      if (grid != null) {
        result.plot(curve());
        result.map(
            grid.map(
                "farFieldMap",
                "Far field map",
                new Axis("Angle to the left", "°"),
                new Axis("Angle upwards", "°"),
                new Axis("Share of emitted power", "1/deg²")));
      }
      return result.build();
    }

    private Plot curve() {
      int used = rings.length;
      while (used > 2 && rings[used - 1] == 0 && rings[used - 2] == 0) {
        used--;
      }
      double width = 90.0 / rings.length;
      double[] angles = IntStream.range(0, used).mapToDouble(i -> (i + 0.5) * width).toArray();
      double[] densities = Arrays.stream(rings, 0, used).map(power -> power / width).toArray();
      return new Plot(
          "farField",
          "Far field",
          new Axis("Angle to the axis", "°"),
          new Axis("Share of emitted power", "1/deg"),
          List.of(new Curve("Far field", angles, densities)));
    }

    private static double degrees(double sine) {
      return Math.toDegrees(Math.copySign(Math.sqrt(angleSquare(sine * sine)), sine));
    }
  }
}
