/* The closed form on the bend-r10 board as a C compiler vectorises it: propagation alone.
 * Prints the transmission and the best time of many runs. */
#include <math.h>
#include <stdio.h>
#include <time.h>

#define RINGS 90
#define SPOKES 360
#define RAYS (RINGS * SPOKES)
#define WIDTH 0.07
#define ACCEPTANCE (0.25 / 1.56)

static struct {
  double offset[RAYS], angle[RAYS], planar[RAYS], run[RAYS], power[RAYS];
} launch, rays;

static void through_straight(double length) {
  for (int i = 0; i < RAYS; i++) {
    double slope = tan(rays.angle[i]);
    double secant = sqrt(1 + slope * slope);
    double unfolded = rays.offset[i] + length * slope;
    double folds = rint(unfolded / WIDTH);
    double parity = 1 - 2 * fabs(folds - 2 * rint(folds / 2));
    int refracted = (folds != 0) & (rays.planar[i] * fabs(slope) > ACCEPTANCE * secant);
    rays.power[i] = refracted ? 0 : rays.power[i];
    rays.offset[i] = parity * (unfolded - folds * WIDTH);
    rays.angle[i] *= parity;
    rays.run[i] += length * secant;
  }
}

static void through_arc(double radius, double sweep) {
  double outer = radius + WIDTH / 2, inner = radius - WIDTH / 2;
  for (int i = 0; i < RAYS; i++) {
    double before = rays.angle[i];
    double apothem = (radius + rays.offset[i]) * cos(before);
    double to_outer = sqrt(fmax(outer * outer - apothem * apothem, 1e-30));
    double to_inner = sqrt(fmax(inner * inner - apothem * apothem, 0));
    double inner_angle = atan(to_inner / apothem);
    double period = 2 * (atan(to_outer / apothem) - inner_angle);
    double phase = before - copysign(inner_angle, before) + sweep;
    double bounces = rint(phase / period);
    phase -= bounces * period;
    double after = phase + copysign(inner_angle, phase);
    double slope = tan(after);
    int refracted = (bounces != 0) & (rays.planar[i] * to_outer > ACCEPTANCE * outer);
    rays.power[i] = refracted ? 0 : rays.power[i];
    rays.run[i] += 2 * bounces * (to_outer - to_inner) + apothem * (slope - tan(before)) +
                   copysign(to_inner, before) - copysign(to_inner, phase);
    rays.offset[i] = apothem * sqrt(1 + slope * slope) - radius;
    rays.angle[i] = after;
  }
}

static double nanoseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e9 + now.tv_nsec;
}

int main(void) {
  for (int i = 0; i < RAYS; i++) {
    double polar = (i / SPOKES + 0.5) * (9.2 * M_PI / 180) / RINGS;
    double left = sin(polar) * cos((i % SPOKES + 0.5) * 2 * M_PI / SPOKES);
    launch.angle[i] = atan2(left, cos(polar));
    launch.planar[i] = hypot(left, cos(polar));
    launch.power[i] = 1.0 / RAYS;
  }
  double best = 1e300, power = 0, path = 0;
  for (int attempt = 0; attempt < 1000; attempt++) {
    double start = nanoseconds();
    rays = launch;
    through_straight(20);
    through_arc(10, M_PI / 2);
    through_straight(10);
    power = path = 0;
    for (int i = 0; i < RAYS; i++) {
      power += rays.power[i];
      path += rays.power[i] * rays.run[i] / rays.planar[i];
    }
    best = fmin(best, nanoseconds() - start);
  }
  printf("transmission %.6f meanPathMm %.6f nsPerRay %.2f\n", power, path / power, best / RAYS);
}
