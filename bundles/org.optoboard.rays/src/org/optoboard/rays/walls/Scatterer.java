package org.optoboard.rays.walls;

import org.optoboard.geometry.Walls;

/**
 * Decides where one ray is scattered by rough side walls, and into which direction.
 *
 * <p>To first order in the roughness σ, a reflection at sine s sends the share (2kσ)²·s·⟨s′ − g⟩ of
 * the power elsewhere. The mean runs over the surface's spectrum, whose wave vector changes the
 * ray's direction along the wall; s′ and g are the new sines in the core and in the cladding, and g
 * is 0 for guided light. Since s′ − g never exceeds the acceptance, events are drawn at that bound
 * ({@link WallOptics#hazard}) and then thinned. The random numbers depend only on the layer's seed
 * and the ray's number.
 */
public final class Scatterer {
  /** The budget of a ray that has not met a rough wall since its last event. */
  public static final double UNDRAWN = -1;

  /** Counts the ray's random numbers; see {@link #firstDraw}. */
  public long draw;

  /** The optical depth that is left before the next event. */
  public double budget;

  /** After {@link #scatter}: the direction's component away from the wall. */
  public double away;

  /** After {@link #scatter}: its component along the wall, in the plane of the layer. */
  public double along;

  /** After {@link #scatter}: its component upwards. */
  public double rise;

  /** The start of the random numbers of the ray with that number. */
  public static long firstDraw(long ray) {
    return ray << 28;
  }

  /** The optical depth that is left before the next event. */
  public double budget(WallOptics walls) {
    if (budget < 0) {
      budget = -Math.log(uniform(walls));
    }
    return budget;
  }

  /** Spends one reflection's hazard; true if that ends the budget. */
  public boolean strikes(WallOptics walls, double hazard) {
    if (hazard == 0) {
      return false;
    }
    budget = budget(walls) - hazard;
    return budget < 0;
  }

  /** Draws the outcome of an event; false if the ray is no longer guided. */
  public boolean scatter(WallOptics walls, double sine, double oldAlong, double oldRise) {
    budget = UNDRAWN;
    Walls.Roughness roughness = walls.roughness();
    along = oldAlong + lorentzian(walls) / (walls.waveNumber() * roughness.length());
    rise = oldRise + lorentzian(walls) / (walls.waveNumber() * roughness.height());
    double square = 1 - along * along - rise * rise;
    double acceptance = walls.acceptance();
    away = Math.sqrt(Math.max(0, square));
    double weight = away - Math.sqrt(Math.max(0, square - acceptance * acceptance));
    if (uniform(walls) * acceptance >= weight) {
      away = sine;
      along = oldAlong;
      rise = oldRise;
      return true;
    }
    return along > 0 && away <= acceptance && Math.abs(rise) <= acceptance;
  }

  /** The spectrum of an exponential autocorrelation. */
  private double lorentzian(WallOptics walls) {
    return Math.tan(Math.PI * (uniform(walls) - 0.5));
  }

  /** The SplitMix64 hash of the counter, strictly between 0 and 1. */
  private double uniform(WallOptics walls) {
    long bits = ++draw * 0x9E3779B97F4A7C15L + walls.roughness().seed() * 0xD1342543DE82EF95L;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return (((bits ^ (bits >>> 31)) >>> 12) + 0.5) * 0x1p-52;
  }
}
