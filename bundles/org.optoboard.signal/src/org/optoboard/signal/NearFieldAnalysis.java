package org.optoboard.signal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Arguments;
import org.optoboard.api.LinkAnalysis;
import org.optoboard.api.Parameter;
import org.optoboard.api.PowerBudget;
import org.optoboard.api.Progress;
import org.optoboard.api.RayBlock;
import org.optoboard.api.result.Axis;
import org.optoboard.api.result.Result;
import org.optoboard.geometry.Detector;
import org.optoboard.geometry.Source;

/** Where the light lands on the detector. */
public final class NearFieldAnalysis implements LinkAnalysis<NearFieldAnalysis.Field> {
  private static final double MICROMETRES = 1000;
  private static final Parameter<Integer> BINS =
      Parameter.integer("bins", 32, 4, 512, "Bins along each side of the map.");

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BINS);
  }

  @Override
  public Field start(Source source, Detector detector, Arguments arguments, boolean plots) {
    if (!plots) {
      return new Field(null);
    }
    int bins = arguments.get(BINS);
    boolean sized = !detector.onCore() && Double.isFinite(detector.diameter());
    double width = sized ? detector.diameter() : detector.width();
    double height = sized ? detector.diameter() : detector.site().layer().height();
    return new Field(
        new GrowingGrid(bins, bins, width / 2 * MICROMETRES, height / 2 * MICROMETRES));
  }

  /** The centroid, and the map if one is wanted. */
  public static final class Field implements LinkAnalysis.Accumulator<Field> {
    private final @Nullable GrowingGrid grid;
    private double leftMoment;
    private double upMoment;

    private Field(@Nullable GrowingGrid grid) {
      this.grid = grid;
    }

    @Override
    public void add(RayBlock rays) {
      double left = 0;
      double up = 0;
      for (int i = 0; i < rays.count; i++) {
        left += rays.power[i] * rays.left[i];
        up += rays.power[i] * rays.up[i];
      }
      leftMoment += left;
      upMoment += up;
      for (int i = 0; grid != null && i < rays.count; i++) {
        grid.add(rays.left[i] * MICROMETRES, rays.up[i] * MICROMETRES, rays.power[i]);
      }
    }

    @Override
    public void merge(Field other) {
      leftMoment += other.leftMoment;
      upMoment += other.upMoment;
      if (grid != null && other.grid != null) {
        grid.merge(other.grid);
      }
    }

    @Override
    public Result result(PowerBudget budget, Progress progress) {
      Result.Builder result =
          Result.builder()
              .figure("nearFieldLeftUm", "Centroid left", "µm", centroid(leftMoment, budget))
              .figure("nearFieldUpUm", "Centroid up", "µm", centroid(upMoment, budget));
      if (grid != null) {
        result.map(
            grid.map(
                "nearField",
                "Near field",
                new Axis("Left of centre", "µm"),
                new Axis("Above centre", "µm"),
                new Axis("Share of emitted power", "1/µm²")));
      }
      return result.build();
    }

    /** The centroid of a symmetric field is zero, and not its rounding error. */
    private static double centroid(double moment, PowerBudget budget) {
      double centroid = moment / budget.transmission() * MICROMETRES;
      return Math.abs(centroid) < 1e-8 ? 0 : centroid;
    }
  }
}
