package com.example.optics;

import java.util.List;
import org.optoboard.api.Arguments;
import org.optoboard.api.Component;
import org.optoboard.api.Parameter;
import org.optoboard.api.Surroundings;
import org.optoboard.geometry.GuideBuilder;
import org.optoboard.geometry.Point;
import org.optoboard.geometry.Ray;
import org.optoboard.geometry.RayEffect;

/** An ideal stop for angles: it absorbs every ray beyond a numerical aperture. */
public final class ModeFilter implements Component {
  private static final Parameter<Double> NA =
      Parameter.number("na", "", 0.1, 0.001, 1, "The largest numerical aperture that passes.");

  /** A record, so that a link is solved again only when the aperture changes. */
  private record Stop(double aperture) implements RayEffect {
    @Override
    public void apply(Ray ray, double index) {
      if (index * Math.hypot(ray.towardsLeft, ray.towardsUp) > aperture) {
        ray.power = 0;
      }
    }
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(NA);
  }

  @Override
  public void place(Arguments arguments, Surroundings surroundings, GuideBuilder guide) {
    guide.straight(0.5).effect(new Stop(arguments.get(NA))).straight(0.5);
  }

  @Override
  public List<Point> outline(Arguments arguments) {
    return List.of(new Point(0, -0.1), new Point(1, -0.1), new Point(1, 0.1), new Point(0, 0.1));
  }
}
