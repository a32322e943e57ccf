package org.optoboard.layout.route;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optoboard.api.Progress;
import org.optoboard.geometry.Pose;

/** Replaces stretches of a route by Dubins's ways, while that lowers its cost. */
final class Shortcuts {
  /** At most about so many places of a route are tried as the ends of a shortcut. */
  private static final int PLACES = 40;

  private Shortcuts() {}

  static List<Leg> apply(List<Leg> route, Terrain terrain, double radius, Progress progress) {
    List<Leg> best = route;
    for (int pass = 0; pass < 20; pass++) {
      List<Leg> better = improve(divided(Leg.merged(best)), terrain, radius, progress);
      if (better == null) {
        break;
      }
      best = better;
    }
    return Leg.merged(best);
  }

  private static List<Leg> divided(List<Leg> route) {
    double longest = route.stream().mapToDouble(leg -> leg.shape().length()).sum() / PLACES;
    List<Leg> parts = new ArrayList<>();
    for (Leg leg : route) {
      double length = leg.shape().length();
      int count = (int) Math.ceil(length / longest);
      for (int i = 0; i < count; i++) {
        parts.add(new Leg(leg.pose(length * i / count), leg.shape().between(0, length / count)));
      }
    }
    return parts;
  }

  /** The route with the longest stretch replaced that is worth it; null if none is. */
  private static @Nullable List<Leg> improve(
      List<Leg> route, Terrain terrain, double radius, Progress progress) {
    double cost = terrain.cost(route, 0);
    double crossings = cost - Terrain.leastCost(route, 0);
    for (int span = route.size(); span > 1; span--) {
      progress.check();
      for (int from = 0; from + span <= route.size(); from++) {
        Pose end = route.get(from + span - 1).end();
        for (List<Leg> way : Dubins.between(route.get(from).start(), end, radius)) {
          List<Leg> changed = new ArrayList<>(route.subList(0, from));
          changed.addAll(way);
          changed.addAll(route.subList(from + span, route.size()));
          double worthIt = cost - 0.05 * radius;
          if (Terrain.leastCost(changed, 0) + crossings / 2 < worthIt
              && Double.isFinite(terrain.cost(way, 0))
              && terrain.cost(changed, 0) < worthIt
              && terrain.clearOfItself(changed)) {
            return changed;
          }
        }
      }
    }
    return null;
  }
}
