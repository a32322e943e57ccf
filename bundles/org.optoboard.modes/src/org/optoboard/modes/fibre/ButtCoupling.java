package org.optoboard.modes.fibre;

import java.util.List;
import org.optoboard.api.Arguments;
import org.optoboard.api.Parameter;
import org.optoboard.api.Progress;
import org.optoboard.api.StandaloneAnalysis;
import org.optoboard.api.result.Result;
import org.optoboard.waves.Inputs;

/** What a multimode fibre accepts from a wide-angle source in air that touches its end. */
public final class ButtCoupling implements StandaloneAnalysis {
  private static final Parameter<Double> CORE = Inputs.index("core", 1.5, "Index of the core.");
  private static final Parameter<Double> CLADDING =
      Inputs.index("cladding", 1.485, "Index of the cladding.");
  private static final Parameter<Double> RADIUS = Inputs.length("radius", 25, "Of the core.");
  private static final Parameter<Double> SOURCE =
      Inputs.length("sourceRadius", 35, "Of the Lambertian source.");

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(CORE, CLADDING, RADIUS, SOURCE);
  }

  @Override
  public Result run(Arguments arguments, boolean plots, Progress progress) {
    double core = arguments.get(CORE);
    double aperture = Math.sqrt(Math.max(0, core * core - Math.pow(arguments.get(CLADDING), 2)));
    double inAir = Math.min(1, aperture);
    double transmittance = 4 * core / Math.pow(1 + core, 2);
    double overlap = Math.pow(Math.min(1, arguments.get(RADIUS) / arguments.get(SOURCE)), 2);
    return Result.builder()
        .figure("numericalAperture", "Numerical aperture", "", aperture)
        .figure(
            "criticalAngleDeg",
            "Steepest guided ray, to the axis",
            "°",
            Math.toDegrees(Math.asin(aperture / core)))
        .figure(
            "acceptanceAngleDeg", "Acceptance angle in air", "°", Math.toDegrees(Math.asin(inAir)))
        .figure("transmittance", "Transmittance of the end face", "", transmittance)
        .figure("efficiency", "Coupling efficiency", "", overlap * transmittance * inAir * inAir)
        .build();
  }
}
