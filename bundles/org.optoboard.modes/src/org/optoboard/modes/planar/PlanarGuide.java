package org.optoboard.modes.planar;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.optoboard.waves.Complex;
import org.optoboard.waves.Film;
import org.optoboard.waves.Roots;

/**
 * The guided modes of a stack that does not absorb. The field's phase across the stack falls
 * steadily as the index rises, and mode m lies where it is m·π. So each mode has its own equation,
 * however close its neighbours or the cut-off are.
 *
 * <p>The unknown is the decay √(N² − low²), which keeps its digits near cut-off.
 */
public record PlanarGuide(Stack stack, Polarisation polarisation, double wavelength) {
  /** The number of guided modes. */
  public int count() {
    return stack.high() <= stack.low() ? 0 : (int) Math.max(0, Math.ceil(phase(0) / Math.PI));
  }

  /** The mode with so many zeros, which must be fewer than the count. */
  public PlanarMode mode(int order) {
    return new PlanarMode(
        this, order, Roots.between(0, aperture(), decay -> phase(decay) - order * Math.PI));
  }

  /** √(high² − low²). */
  public double aperture() {
    return Math.sqrt(Math.max(0, square(stack.high(), 0)));
  }

  /** The wavelength beyond which a mode is not guided; empty if it always is, or never. */
  public OptionalDouble cutOffWavelength(int order) {
    DoubleUnaryOperator surplus =
        w -> new PlanarGuide(stack, polarisation, w).phase(0) - order * Math.PI;
    double factor = surplus.applyAsDouble(wavelength) > 0 ? 4 : 0.25;
    double near = wavelength;
    for (int i = 0; i < 12 && aperture() > 0; i++, near *= factor) {
      if (surplus.applyAsDouble(near) > 0 != surplus.applyAsDouble(near * factor) > 0) {
        return OptionalDouble.of(
            Roots.between(Math.min(near, near * factor), Math.max(near, near * factor), surplus));
      }
    }
    return OptionalDouble.empty();
  }

  double waveNumber() {
    return 2 * Math.PI / wavelength;
  }

  /** n² − N² for an index. */
  double square(double index, double decay) {
    return (index - stack.low()) * (index + stack.low()) - decay * decay;
  }

  /** The field's decay in a half space, over that space's weight. */
  double admittance(Complex halfSpace, double decay) {
    return Math.sqrt(-square(halfSpace.re(), decay)) / polarisation.weight(halfSpace.re());
  }

  void cross(Sweeper sweeper, Film film, double decay) {
    double index = film.index().re();
    sweeper.cross(
        square(index, decay), polarisation.weight(index), waveNumber() * film.thickness());
  }

  private double phase(double decay) {
    Sweeper sweeper = new Sweeper(admittance(stack.substrate(), decay));
    for (Film film : stack.films()) {
      cross(sweeper, film, decay);
    }
    return sweeper.angle() - Math.atan2(1, -admittance(stack.cover(), decay));
  }
}
