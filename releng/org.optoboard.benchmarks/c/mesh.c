/* The bend-r10 board as a mesh, traced from wall to wall by Embree 3 on one thread: what a general
 * ray tracer does. Prints the transmission and the time. */
#include <embree3/rtcore.h>
#include <math.h>
#include <stdio.h>
#include <time.h>

#define RINGS 90
#define SPOKES 360
#define FACETS 2000
#define SECTIONS (FACETS + 3)
#define WALLS (4 * (SECTIONS - 1))
#define HALF 0.035
#define ACCEPTANCE (0.25 / 1.56)
/* A reflected ray starts this far inside the core, or single precision would meet the wall again. */
#define LIFT 4e-6

/* The walls are quads between cross-sections; one more quad is the detector. */
static RTCScene build_guide(RTCDevice device) {
  RTCGeometry mesh = rtcNewGeometry(device, RTC_GEOMETRY_TYPE_QUAD);
  float(*corner)[3] = rtcSetNewGeometryBuffer(mesh, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3,
                                              sizeof *corner, 4 * SECTIONS);
  unsigned(*quad)[4] = rtcSetNewGeometryBuffer(mesh, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT4,
                                               sizeof *quad, WALLS + 1);
  static const int side[4] = {1, -1, -1, 1}, level[4] = {1, 1, -1, -1};
  for (int section = 0; section < SECTIONS; section++) {
    int facet = section == 0 ? 0 : section > FACETS ? FACETS : section - 1;
    double heading = facet * M_PI / 2 / FACETS;
    for (int c = 0; c < 4; c++) {
      double radius = 10 - side[c] * HALF;
      int at = 4 * section + c, beside = 4 * section + (c + 1) % 4;
      corner[at][0] = radius * sin(heading) - (section == 0 ? 20 : 0);
      corner[at][1] = 10 - radius * cos(heading) + (section == SECTIONS - 1 ? 10 : 0);
      corner[at][2] = level[c] * HALF;
      if (section < SECTIONS - 1) {
        quad[at][0] = at, quad[at][1] = beside, quad[at][2] = beside + 4, quad[at][3] = at + 4;
      } else {
        quad[WALLS][c] = at;
      }
    }
  }
  rtcCommitGeometry(mesh);
  RTCScene scene = rtcNewScene(device);
  rtcSetSceneFlags(scene, RTC_SCENE_FLAG_ROBUST);
  rtcAttachGeometry(scene, mesh);
  rtcCommitScene(scene);
  return scene;
}

static int arrives(RTCScene scene, double polar, double azimuth) {
  struct RTCIntersectContext context;
  rtcInitIntersectContext(&context);
  double at[3] = {-20, 0, 0};
  double towards[3] = {cos(polar), sin(polar) * cos(azimuth), sin(polar) * sin(azimuth)};
  for (;;) {
    struct RTCRayHit query = {.ray = {.org_x = at[0], .org_y = at[1], .org_z = at[2],
                                      .dir_x = towards[0], .dir_y = towards[1], .dir_z = towards[2],
                                      .tfar = INFINITY, .mask = -1},
                              .hit.geomID = RTC_INVALID_GEOMETRY_ID};
    rtcIntersect1(scene, &context, &query);
    if (query.hit.geomID == RTC_INVALID_GEOMETRY_ID || query.hit.primID == WALLS) {
      return query.hit.geomID != RTC_INVALID_GEOMETRY_ID;
    }
    double normal[3] = {query.hit.Ng_x, query.hit.Ng_y, query.hit.Ng_z}, size = 0, sine = 0;
    for (int axis = 0; axis < 3; axis++) {
      size += normal[axis] * normal[axis];
      sine += normal[axis] * towards[axis];
    }
    double scale = copysign(1 / sqrt(size), sine);
    sine *= scale;
    if (sine > ACCEPTANCE) {
      return 0;
    }
    for (int axis = 0; axis < 3; axis++) {
      at[axis] += query.ray.tfar * towards[axis] - LIFT * scale * normal[axis];
      towards[axis] -= 2 * sine * scale * normal[axis];
    }
  }
}

int main(void) {
  RTCScene scene = build_guide(rtcNewDevice("threads=1"));
  double best = INFINITY;
  int arrived = 0;
  for (int attempt = 0; attempt < 3; attempt++) {
    clock_t start = clock();
    arrived = 0;
    for (int ring = 0; ring < RINGS; ring++) {
      for (int spoke = 0; spoke < SPOKES; spoke++) {
        arrived += arrives(scene, (ring + 0.5) * (9.2 * M_PI / 180) / RINGS,
                           (spoke + 0.5) * 2 * M_PI / SPOKES);
      }
    }
    best = fmin(best, (clock() - start) * 1e9 / CLOCKS_PER_SEC);
  }
  printf("transmission %.6f nsPerRay %.0f\n", (double)arrived / (RINGS * SPOKES),
         best / (RINGS * SPOKES));
}
