package org.optoboard.signal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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

/**
 * The share of the detected power within a radius of the detector's centre, and within an angle.
 */
public final class EncircledFlux implements LinkAnalysis<EncircledFlux.Rings> {
  private static final Parameter<Double> RADIUS =
      Parameter.number("radius", "um", 19, 0, 1e6, "Radius for the encircled flux.");
  private static final Parameter<Double> ANGLE =
      Parameter.number("angle", "deg", 5, 0, 90, "Half angle for the encircled angular flux.");
  private static final Parameter<Double> SHARE =
      Parameter.number("share", "", 0.86, 0.001, 0.999, "Share whose radius and angle are wanted.");

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(RADIUS, ANGLE, SHARE);
  }

  @Override
  public Rings start(Source source, Detector detector, Arguments arguments, boolean plots) {
    return new Rings(arguments, plots);
  }

  /** Power by radius in micrometres, and by angle in degrees. */
  public static final class Rings implements LinkAnalysis.Accumulator<Rings> {
    private final Arguments arguments;
    private final boolean plots;
    private final Histogram radii = new Histogram();
    private final Histogram angles = new Histogram();

    private Rings(Arguments arguments, boolean plots) {
      this.arguments = arguments;
      this.plots = plots;
    }

    @Override
    public void add(RayBlock rays) {
      double[] values = new double[rays.count];
      Arrays.setAll(
          values, i -> 1000 * Math.sqrt(rays.left[i] * rays.left[i] + rays.up[i] * rays.up[i]));
      radii.add(values, rays.power, rays.count);
      Arrays.setAll(values, i -> FarFieldAnalysis.degreesToAxis(rays, i));
      angles.add(values, rays.power, rays.count);
    }

    @Override
    public void merge(Rings other) {
      radii.merge(other.radii);
      angles.merge(other.angles);
    }

    @Override
    public Result result(PowerBudget budget, Progress progress) {
      Impulses byRadius = radii.impulses();
      Impulses byAngle = angles.impulses();
      double share = arguments.get(SHARE);
      Result.Builder result =
          Result.builder()
              .figure("encircledFlux", "Encircled flux", "", byRadius.stepAt(arguments.get(RADIUS)))
              .figure("encircledRadiusUm", "Radius of the share", "µm", byRadius.quantile(share))
              .figure(
                  "encircledAngularFlux",
                  "Encircled angular flux",
                  "",
                  byAngle.stepAt(arguments.get(ANGLE)))
              .figure("encircledAngleDeg", "Angle of the share", "°", byAngle.quantile(share));
      if (plots) {
        result.plot(plot("encircledFlux", "Encircled flux", new Axis("Radius", "µm"), byRadius));
        result.plot(
            plot(
                "encircledAngularFlux",
                "Encircled angular flux",
                new Axis("Angle to the axis", "°"),
                byAngle));
      }
      return result.build();
    }

    private static Plot plot(String key, String title, Axis axis, Impulses power) {
      double top = 1.05 * Math.max(1e-3, power.quantile(0.9999));
      double[] places = IntStream.rangeClosed(0, 200).mapToDouble(i -> top * i / 200).toArray();
      Curve curve = new Curve(title, places, Arrays.stream(places).map(power::stepAt).toArray());
      return new Plot(key, title, axis, new Axis("Share of detected power", ""), List.of(curve));
    }
  }
}
