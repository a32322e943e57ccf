package org.optoboard.rays.coupling;

import org.jspecify.annotations.Nullable;
import org.optoboard.geometry.Coating;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Walls;
import org.optoboard.rays.walls.Fresnel;

/**
 * A spherical or flat boundary whose vertex is the frame's origin: Snell's law and Fresnel's. What
 * it reflects is lost.
 *
 * @param curvature positive if the centre of the sphere lies ahead
 * @param radius of the clear aperture
 */
record Interface(
    Medium before,
    Medium after,
    double curvature,
    double radius,
    Walls.Polarisation polarisation,
    @Nullable Coating coating)
    implements Surface {
  @Override
  public void pass(FreeRay ray) {
    double height = ray.ahead * ray.ahead + ray.left * ray.left + ray.up * ray.up;
    double gap = curvature * height - 2 * ray.ahead;
    double along =
        ray.ahead * ray.towardsAhead + ray.left * ray.towardsLeft + ray.up * ray.towardsUp;
    double approach = ray.towardsAhead - curvature * along;
    double cosine = Math.sqrt(approach * approach - curvature * gap);
    if (!(approach + cosine > 0)) {
      ray.power = 0;
      return;
    }
    ray.fly(gap / (approach + cosine), before);
    double ratio = before.index() / after.index();
    double refracted = Math.sqrt(1 - ratio * ratio * (1 - cosine * cosine));
    double normalAhead = 1 - curvature * ray.ahead;
    boolean clear = normalAhead > 0 && ray.left * ray.left + ray.up * ray.up <= radius * radius;
    if (!clear || !(refracted > 0)) {
      ray.power = 0;
      return;
    }
    double s = (ratio * cosine - refracted) / (ratio * cosine + refracted);
    double p = (cosine - ratio * refracted) / (cosine + ratio * refracted);
    ray.keep(
        coating == null
            ? 1 - Fresnel.mix(polarisation, s * s, p * p)
            : coating.transmittance(before.index(), after.index(), cosine));
    ray.deflect(
        ratio, refracted - ratio * cosine, normalAhead, -curvature * ray.left, -curvature * ray.up);
  }
}
