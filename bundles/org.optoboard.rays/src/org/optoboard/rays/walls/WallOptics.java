package org.optoboard.rays.walls;

import org.optoboard.api.Loss;
import org.optoboard.geometry.Layer;
import org.optoboard.geometry.Walls;

/** The walls of one layer at one wavelength. */
public final class WallOptics {
  /** Walls that reflect in part never end a ray, so one with less power than this is dropped. */
  public static final double FAINTEST = 1e-18;

  /** Beyond this argument of the Airy function, less than 1e-23 tunnels. */
  private static final double OPAQUE = 12;

  private final Walls walls;
  private final boolean ideal;
  private final double acceptance;
  private final double waveNumber;
  private final double permittivity;
  private final double absorptivity;

  /** The walls as the layer describes them. */
  public WallOptics(Layer layer, double wavelength) {
    this(layer, wavelength, layer.walls(), layer.acceptance());
  }

  private WallOptics(Layer layer, double wavelength, Walls walls, double acceptance) {
    this.walls = walls;
    this.acceptance = acceptance;
    ideal = walls.effects().isEmpty();
    double core = layer.core().index();
    waveNumber = 2 * Math.PI * core / wavelength;
    double real = layer.cladding().index() / core;
    double imaginary = walls.lossyCladding() ? layer.cladding().absorption() / (2 * waveNumber) : 0;
    permittivity = real * real - imaginary * imaginary;
    absorptivity = 2 * real * imaginary;
  }

  /** Ideal walls that reflect up to another sine than the layer's own. */
  public static WallOptics idealUpTo(double acceptance, Layer layer, double wavelength) {
    return new WallOptics(layer, wavelength, Walls.IDEAL, acceptance);
  }

  /** Whether a ray is kept whole up to the acceptance, and dropped beyond it. */
  public boolean ideal() {
    return ideal;
  }

  /** The sine of the critical angle to the wall. */
  public double acceptance() {
    return acceptance;
  }

  /** The share of the power that a flat wall reflects. */
  public double reflectance(double sine) {
    if (sine > acceptance ? !walls.partialReflection() : absorptivity == 0) {
      return sine > acceptance ? 0 : 1;
    }
    return Fresnel.reflectance(sine, permittivity, absorptivity, walls.polarisation());
  }

  /** What takes the power that a flat wall does not reflect. */
  public Loss cause(double sine, Loss ifRefracted) {
    return sine > acceptance ? ifRefracted : Loss.MATERIAL;
  }

  /**
   * The factor by which a bend's outer wall reflects less than a flat one: T = |T_Fresnel|·C, after
   * Snyder and Love, with the wall's curvature taken in the plane of incidence.
   *
   * @param planar the length of the direction's projection onto the layer
   */
  public double tunnelling(double sine, double planar, double outerRadius) {
    boolean refracted = sine > acceptance;
    if (!walls.tunnelling() || (refracted && !walls.partialReflection())) {
      return 1;
    }
    double scale = Math.cbrt(waveNumber * outerRadius / (2 * (planar * planar - sine * sine)));
    double margin = acceptance * acceptance - sine * sine;
    double argument = margin * scale * scale;
    if (!(Math.abs(argument) < (refracted ? Double.MAX_VALUE : OPAQUE))) {
      return 1;
    }
    double depth = Math.sqrt(Math.abs(margin));
    double fresnel =
        Fresnel.mix(
            walls.polarisation(),
            transmissionPerDepth(sine, depth, refracted),
            transmissionPerDepth(permittivity * sine, depth, refracted));
    double kept = Math.max(0, 1 - fresnel / (Math.PI * scale * Airy.modulusSquared(argument)));
    return refracted ? Math.min(1, kept / reflectance(sine)) : kept;
  }

  /** |T_Fresnel| over the normal wave number in the cladding: finite at the critical angle. */
  private static double transmissionPerDepth(double incident, double depth, boolean refracted) {
    return 4
        * incident
        / (incident * incident + depth * depth + (refracted ? 2 * incident * depth : 0));
  }

  /**
   * The path that the Goos-Hänchen shift adds for each reflection between two flat walls. It is
   * negative: the shift carries the ray along the wall, so it crosses the core less often.
   */
  public double shift(double sine, double width) {
    return shift(sine * sine, width / sine, sine, 0);
  }

  /**
   * The same in a bend, for one reflection at the outer wall and the inner one that goes with it.
   */
  public double bendShift(double sine, double planar, double outerRadius, double width) {
    if (!walls.goosHaenchen()) {
      return 0;
    }
    double ratio = outerRadius / (outerRadius - width);
    double innerSquare = planar * planar - ratio * ratio * (planar * planar - sine * sine);
    double inner = innerSquare > 0 ? Math.sqrt(innerSquare) : 0;
    double period =
        inner > 0 ? 4 * width / (sine + inner) : 2 * outerRadius * sine / (planar * planar);
    return shift((sine * sine + sine * inner + inner * inner) / 3, period, sine, inner);
  }

  private double shift(double meanSineSquare, double period, double sine, double secondSine) {
    if (!walls.goosHaenchen() || sine > acceptance || sine == 0) {
      return 0;
    }
    double first = advance(sine);
    double second = secondSine > 0 ? advance(secondSine) : 0;
    double s = first + second;
    double p = first / polarisationFactor(sine) + second / polarisationFactor(secondSine);
    return -meanSineSquare
        * Fresnel.mix(walls.polarisation(), period / (1 + period / s), period / (1 + period / p));
  }

  /** Twice the evanescent field's depth over the sine, for s-polarised light. */
  private double advance(double sine) {
    return 2 / (waveNumber * Math.sqrt(acceptance * acceptance - sine * sine) * sine);
  }

  private double polarisationFactor(double sine) {
    return (1 - sine * sine) * (1 + 1 / permittivity) - 1;
  }

  /** The optical depth for a {@link Scatterer} of one reflection at a side wall. */
  public double hazard(double sine) {
    double phase = 2 * waveNumber * walls.roughness().rms();
    if (phase == 0 || sine > acceptance) {
      return 0;
    }
    return -Math.log(1 - Math.min(0.999, phase * phase * sine * acceptance));
  }

  Walls.Roughness roughness() {
    return walls.roughness();
  }

  double waveNumber() {
    return waveNumber;
  }
}
