package org.optoboard.rays.coupling;

import org.optoboard.api.InputException;
import org.optoboard.geometry.Medium;
import org.optoboard.geometry.Optic;
import org.optoboard.geometry.Ray;

/** A plug-in's effect on rays, held to the conservation of power. */
record Foreign(Optic.Effect effect, Medium medium) implements Surface {
  private static final double ROUNDING = 1 + 1e-12;

  @Override
  public void pass(FreeRay free) throws InputException {
    Ray ray = new Ray();
    ray.left = free.left;
    ray.up = free.up;
    ray.towardsLeft = free.towardsLeft;
    ray.towardsUp = free.towardsUp;
    ray.delay = free.delay;
    ray.power = free.power;
    try {
      effect.action().apply(ray, medium.index());
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new InputException(effect.author() + " failed: " + e);
    }
    if (ray.power != 0 && (!ray.isPhysical() || ray.power > free.power * ROUNDING)) {
      throw new InputException(
          effect.author() + " returned a ray with a NaN, an impossible direction or more power");
    }
    free.left = ray.left;
    free.up = ray.up;
    free.towardsLeft = ray.towardsLeft;
    free.towardsUp = ray.towardsUp;
    free.towardsAhead =
        Math.sqrt(1 - ray.towardsLeft * ray.towardsLeft - ray.towardsUp * ray.towardsUp);
    free.delay = ray.delay;
    free.power = ray.power;
  }
}
