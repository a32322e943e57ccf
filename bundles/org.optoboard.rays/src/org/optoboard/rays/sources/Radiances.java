package org.optoboard.rays.sources;

import org.optoboard.api.RayBlock;
import org.optoboard.geometry.Launch;

/** The radiance of each physical launch. */
final class Radiances {
  /** The outer root of x·exp(1 − x) = exp(−2): where a ring falls to 1/e² of its peak. */
  private static final double RING_EDGE = 4.505241495792883;

  /** No ray is emitted exactly along the face. */
  private static final double LARGEST_SINE = 1 - 1e-9;

  private Radiances() {}

  static Radiance of(Launch launch, double index, double wavelength) {
    if (launch instanceof Launch.Area area) {
      return area(area);
    } else if (launch instanceof Launch.Vcsel vcsel) {
      return vcsel(vcsel, index);
    } else if (launch instanceof Launch.Fibre fibre) {
      return fibre(fibre, index);
    } else if (launch instanceof Launch.GaussianBeam beam) {
      return gaussianBeam(beam, wavelength / index);
    }
    throw new IllegalArgumentException("not a physical launch: " + launch);
  }

  private static Radiance area(Launch.Area area) {
    double edgeSine = Math.sin(area.maxAngle());
    double cap = 2 * Math.pow(Math.sin(area.maxAngle() / 2), 2);
    return (point, rays, ray) -> {
      double drop = point[0] * cap;
      double sine =
          area.lambertian() ? edgeSine * Math.sqrt(point[0]) : Math.sqrt(drop * (2 - drop));
      aim(rays, ray, sine, point[1]);
      rays.left[ray] = (point[2] - 0.5) * area.width();
      rays.up[ray] = (point[3] - 0.5) * area.height();
    };
  }

  private static Radiance vcsel(Launch.Vcsel vcsel, double index) {
    double edge = vcsel.divergence() / 2;
    FarField field =
        new FarField(
            Math.min(Math.PI / 2, 3.5 * edge),
            angle -> {
              double square = angle * angle / (edge * edge);
              return vcsel.ring() ? square * Math.exp(-RING_EDGE * square) : Math.exp(-2 * square);
            });
    return (point, rays, ray) -> {
      aim(rays, ray, Math.sin(field.angle(point[0])) / index, point[1]);
      place(rays, ray, vcsel.aperture() / 2 * Math.sqrt(point[2]), point[3]);
    };
  }

  /** A parabolic profile accepts (r/a)² + (n·sin θ/NA)² ≤ 1; equally filled modes fill that. */
  private static Radiance fibre(Launch.Fibre fibre, double index) {
    return (point, rays, ray) -> {
      double radiusSquare = fibre.graded() ? 1 - Math.sqrt(1 - point[2]) : point[2];
      double cone = fibre.graded() ? 1 - radiusSquare : 1;
      aim(rays, ray, fibre.numericalAperture() / index * Math.sqrt(cone * point[0]), point[1]);
      place(rays, ray, fibre.diameter() / 2 * Math.sqrt(radiusSquare), point[3]);
    };
  }

  /** The beam's Wigner function, whose rays spread exactly as the paraxial beam does. */
  private static Radiance gaussianBeam(Launch.GaussianBeam beam, double wavelength) {
    double waist = beam.diameter() / 2;
    double divergence = wavelength / (Math.PI * waist);
    return (point, rays, ray) -> {
      aim(rays, ray, divergence * Math.sqrt(-Math.log(1 - point[0]) / 2), point[1]);
      place(rays, ray, waist * Math.sqrt(-Math.log(1 - point[2]) / 2), point[3]);
    };
  }

  private static void aim(RayBlock rays, int ray, double sine, double turns) {
    double bounded = Math.min(sine, LARGEST_SINE);
    rays.towardsLeft[ray] = bounded * Math.cos(2 * Math.PI * turns);
    rays.towardsUp[ray] = bounded * Math.sin(2 * Math.PI * turns);
  }

  private static void place(RayBlock rays, int ray, double radius, double turns) {
    rays.left[ray] = radius * Math.cos(2 * Math.PI * turns);
    rays.up[ray] = radius * Math.sin(2 * Math.PI * turns);
  }
}
