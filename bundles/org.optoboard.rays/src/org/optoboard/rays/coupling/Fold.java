package org.optoboard.rays.coupling;

import org.jspecify.annotations.Nullable;
import org.optoboard.geometry.Coating;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Optic;

/**
 * A flat or paraboloid mirror that turns the axis by a right angle.
 *
 * <p>With the mirror's centre at the origin, the light arriving along x and leaving along z, the
 * surface is c·(distance from the collimated beam's axis)² = z − x, where c = 1/(2·focal length).
 */
record Fold(Optic.Mirror mirror, @Nullable Coating coating) implements Surface {
  @Override
  public void pass(FreeRay ray) {
    double side = mirror.upwards() ? 1 : -1;
    ray.ahead -= mirror.length() / 2;
    double c = 0.5 / mirror.focalLength();
    double cx = mirror.leaving() ? 0 : c;
    double cz = mirror.leaving() ? c : 0;
    double x = ray.ahead;
    double y = ray.left;
    double z = side * ray.up;
    double dx = ray.towardsAhead;
    double dy = ray.towardsLeft;
    double dz = side * ray.towardsUp;
    double square = cx * dx * dx + c * dy * dy + cz * dz * dz;
    double linear = 2 * (cx * x * dx + c * y * dy + cz * z * dz) + dx - dz;
    double constant = cx * x * x + c * y * y + cz * z * z + x - z;
    double root = Math.sqrt(linear * linear - 4 * square * constant);
    ray.fly(
        linear > 0 ? -2 * constant / (linear + root) : (root - linear) / (2 * square), medium());
    if (Math.max(Math.abs(ray.left), Math.abs(ray.up)) > mirror.size() / 2) {
      ray.power = 0;
    }
    double normalX = 2 * cx * ray.ahead + 1;
    double normalY = 2 * c * ray.left;
    double normalZ = 2 * cz * side * ray.up - 1;
    double normalSquare = normalX * normalX + normalY * normalY + normalZ * normalZ;
    double amount = -2 * root / normalSquare;
    ray.deflect(1, amount, normalX, normalY, side * normalZ);
    ray.keep(mirror.reflectance());
    if (coating != null && ray.power > 0) {
      ray.keep(coating.reflectance(medium().index(), root / Math.sqrt(normalSquare)));
    }
    ray.pitch(0, side);
    ray.ahead -= mirror.length() / 2;
    if (ray.power > 0) {
      ray.flyToOrigin(medium());
    }
  }

  private Medium medium() {
    return mirror.medium();
  }
}
