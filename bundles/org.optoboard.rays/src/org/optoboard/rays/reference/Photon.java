package org.optoboard.rays.reference;

import org.optoboard.api.RayBlock;
import org.optoboard.rays.walls.Scatterer;

/** A ray in three dimensions, in the frame of the room that it is in: x ahead, y left, z up. */
final class Photon {
  double x;
  double y;
  double z;
  double dx;
  double dy;
  double dz;
  double delay;
  double power;
  long reflections;

  /** The path since the core's absorption and delay were last applied. */
  double path;

  final Scatterer scatterer = new Scatterer();

  void load(RayBlock rays, int ray) {
    x = 0;
    y = rays.left[ray];
    z = rays.up[ray];
    dy = rays.towardsLeft[ray];
    dz = rays.towardsUp[ray];
    dx = Math.sqrt(1 - dy * dy - dz * dz);
    delay = rays.delay[ray];
    power = rays.power[ray];
    path = 0;
  }

  void append(RayBlock rays) {
    int ray = rays.count++;
    rays.left[ray] = y;
    rays.up[ray] = z;
    rays.towardsLeft[ray] = dy;
    rays.towardsUp[ray] = dz;
    rays.delay[ray] = delay;
    rays.power[ray] = power;
  }

  /** Changes to a frame that is given in the present one. */
  void enter(Room.Placement frame) {
    double stepX = x - frame.x();
    double stepY = y - frame.y();
    x = stepX * frame.cos() + stepY * frame.sin();
    y = stepY * frame.cos() - stepX * frame.sin();
    double ahead = dx * frame.cos() + dy * frame.sin();
    dy = dy * frame.cos() - dx * frame.sin();
    dx = ahead;
  }
}
