package org.optoboard.geometry;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/**
 * What a source emits. Divergences and numerical apertures are data-sheet values, in air; a {@code
 * maxAngle} is measured in the medium where the source sits.
 */
public sealed interface Launch {
  /** The number of rays. */
  long rays();

  /** One line for people, shown with every result. */
  String describe();

  /** The power of the rays of a polar grid. */
  enum GridPattern {
    RECT,
    GAUSS,
    LAMBERTIAN
  }

  /** A point source with rays on a polar grid; {@code sigma} counts for {@code GAUSS} only. */
  record Grid(GridPattern pattern, double maxAngle, double sigma, int polarSteps, int azimuthSteps)
      implements Launch {
    @Override
    public long rays() {
      return (long) polarSteps * azimuthSteps;
    }

    @Override
    public String describe() {
      String spread = pattern == GridPattern.GAUSS ? ", sigma " + degrees(sigma) : "";
      String name = pattern.name().toLowerCase(Locale.ROOT);
      return "point source, " + name + " to " + degrees(maxAngle) + spread;
    }
  }

  /** A rectangle that radiates into a cone, evenly per solid angle or by Lambert's law. */
  record Area(double width, double height, double maxAngle, boolean lambertian, long rays)
      implements Launch {
    @Override
    public String describe() {
      String face = micrometres(width) + " × " + micrometres(height);
      String pattern = lambertian ? "lambertian" : "uniform";
      return "area source " + face + ", " + pattern + " to " + degrees(maxAngle);
    }
  }

  /** An evenly lit disc; the divergence is the full angle at 1/e² of the peak intensity. */
  record Vcsel(double aperture, double divergence, boolean ring, long rays) implements Launch {
    @Override
    public String describe() {
      String field = ring ? "ring" : "Gaussian";
      return "VCSEL " + micrometres(aperture) + ", " + degrees(divergence) + " " + field;
    }
  }

  /** A multimode fibre with all its modes equally filled. */
  record Fibre(double diameter, double numericalAperture, boolean graded, long rays)
      implements Launch {
    @Override
    public String describe() {
      String profile = graded ? "graded" : "step";
      return profile + "-index fibre " + micrometres(diameter) + ", NA " + brief(numericalAperture);
    }
  }

  /** The waist of a Gaussian beam; the diameter is taken at 1/e² of the peak intensity. */
  record GaussianBeam(double diameter, long rays) implements Launch {
    @Override
    public String describe() {
      return "Gaussian beam " + micrometres(diameter);
    }
  }

  /** Rays of equal power, spread in any way. */
  record Sampled(String describe, long rays, RaySampler sampler) implements Launch {}

  /** A source that could not be made, and why. It cannot be simulated. */
  record Missing(String describe) implements Launch {
    @Override
    public long rays() {
      return 1;
    }
  }

  private static String degrees(double angle) {
    return brief(Math.toDegrees(angle)) + "°";
  }

  private static String micrometres(double length) {
    return brief(length * 1000) + " µm";
  }

  private static String brief(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(5)).stripTrailingZeros().toPlainString();
  }
}
