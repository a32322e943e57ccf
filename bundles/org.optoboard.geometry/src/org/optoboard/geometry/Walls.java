package org.optoboard.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * The physics that a layer's walls follow.
 *
 * @param partialReflection rays beyond the critical angle keep Fresnel's share
 * @param lossyCladding the cladding's absorption takes power at each reflection
 * @param tunnelling power leaks through the outer wall of a bend
 * @param goosHaenchen each total reflection advances and delays the ray
 * @param roughness the side walls' roughness
 */
public record Walls(
    boolean partialReflection,
    boolean lossyCladding,
    boolean tunnelling,
    boolean goosHaenchen,
    Polarisation polarisation,
    Roughness roughness) {
  public static final Walls IDEAL =
      new Walls(false, false, false, false, Polarisation.MEAN, Roughness.NONE);

  /** The polarisation relative to the plane of incidence, at every reflection. */
  public enum Polarisation {
    MEAN,
    S,
    P
  }

  /** A surface with the autocorrelation rms²·exp(−|along|/length − |up|/height). */
  public record Roughness(double rms, double length, double height, long seed) {
    public static final Roughness NONE = new Roughness(0, 0.003, 0.003, 0);
  }

  /** The names of the effects that are switched on; none for ideal walls. */
  public List<String> effects() {
    List<String> effects = new ArrayList<>();
    if (partialReflection) {
      effects.add("partial reflection");
    }
    if (lossyCladding) {
      effects.add("lossy cladding");
    }
    if (tunnelling) {
      effects.add("tunnelling");
    }
    if (goosHaenchen) {
      effects.add("Goos-Hänchen shift");
    }
    if (roughness.rms() > 0) {
      effects.add("rough walls");
    }
    return effects;
  }
}
