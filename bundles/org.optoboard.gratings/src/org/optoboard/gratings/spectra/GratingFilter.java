package org.optoboard.gratings.spectra;

import java.util.List;
import org.optoboard.api.Arguments;
import org.optoboard.api.Component;
import org.optoboard.api.Parameter;
import org.optoboard.api.Surroundings;
import org.optoboard.geometry.GuideBuilder;
import org.optoboard.geometry.Ray;
import org.optoboard.geometry.RayEffect;
import org.optoboard.waves.Inputs;

/**
 * A uniform grating in a guide, as a thin filter. Each ray counts as one mode that couples only to
 * its own reflection, which is lost.
 */
public final class GratingFilter implements Component {
  private static final Parameter<Double> BRAGG =
      Inputs.wavelength("braggWavelength", 850, "For light along the axis.");
  private static final Parameter<Double> LENGTH =
      Parameter.number(
          "length", "mm", 5, 1e-3, 1e4, "Of the grating; it takes no room on the board.");
  private static final Parameter<String> RAYS =
      Parameter.choice(
          "rays", List.of("by-angle", "axial"), "Whether a ray's index is n·cos θ, or n for all.");

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BRAGG, Grating.MODULATION, LENGTH, RAYS);
  }

  @Override
  public void place(Arguments arguments, Surroundings surroundings, GuideBuilder guide) {
    guide.effect(
        new Filter(
            Inputs.micrometres(arguments, BRAGG),
            arguments.get(Grating.MODULATION),
            1000 * arguments.get(LENGTH),
            1000 * surroundings.wavelength(),
            arguments.get(RAYS).equals("axial")));
  }

  private record Filter(
      double bragg, double modulation, double length, double wavelength, boolean axial)
      implements RayEffect {
    @Override
    public void apply(Ray ray, double index) {
      double cosine =
          axial
              ? 1
              : Math.sqrt(1 - ray.towardsLeft * ray.towardsLeft - ray.towardsUp * ray.towardsUp);
      FibreGrating grating =
          new FibreGrating(
              index * cosine,
              bragg / (2 * index),
              modulation / cosine,
              null,
              0,
              List.of(new FibreGrating.Section(length, 0, 0, 0)));
      ray.power *= Math.min(1, grating.at(wavelength, 1).transmission().xx().norm());
    }
  }
}
